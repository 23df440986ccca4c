// Starts the web example, which `mvn -Pweb package` builds.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root } from "../support/build.js";

/** Resolves once the server listens, on a free port of the loopback address. */
export async function stockroom() {
  const jar = join(root, "examples/web/target/stockroom.jar");
  const server = spawn("java", ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar], { stdio: ["ignore", "pipe", "inherit"] });
  const stop = () => server.kill();
  process.on("exit", stop);
  return new Promise((resolve, reject) => {
    createInterface({ input: server.stdout }).on("line", (line) => {
      const url = line.match(/^Stockroom is at (http:\/\/127\.0\.0\.1:\d+)/)?.[1];
      if (url) resolve({ url, stop });
      else console.error(line);
    });
    server.on("error", reject);
    server.on("exit", () => reject(new Error(`${jar} did not start. Build it with: mvn -Pweb package`)));
  });
}
