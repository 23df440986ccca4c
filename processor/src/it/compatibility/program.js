// Compiles and runs the program in src/. Wherever `jars` is a parameter, it gives a module's jar in one version.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { dependencies, scratch } from "../support/build.js";

const sources = fileURLToPath(new URL("src/test/java/app", import.meta.url));
const downloaded = dependencies(new URL("pom.xml", import.meta.url)).split(delimiter);
const quick = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

export const toolkits = downloaded.filter((path) => /^(flatlaf|javafx)-/.test(basename(path)));
export const japicmp = downloaded.filter((path) => !toolkits.includes(path));
export const libraries = (jars) => [jars("annotations"), jars("runtime")];

/** Returns the folder of the classes and resources. */
export function compileProgram(jars) {
  const out = scratch();
  const classPath = [...libraries(jars), ...toolkits].join(delimiter);
  const files = readdirSync(sources).map((name) => join(sources, name));
  execFileSync("javac", [...quick.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-cp", classPath, "-processorpath", jars("processor"), "-d", out, ...files], { encoding: "utf8" });
  return out;
}

/** Runs one of the program's classes, and returns the facts that it prints, by their keys. */
export function facts(classes, jars, main, ...args) {
  const hasWindows = /^(Swing|Fx)/.test(main);
  const classPath = [classes, ...libraries(jars), ...(hasWindows ? toolkits : [])].join(delimiter);
  const java = ["java", ...quick, "-Dprism.order=sw", "-Dfile.encoding=UTF-8", "-cp", classPath, `app.${main}`, ...args];
  const [command, ...rest] = hasWindows ? ["xvfb-run", "-a", ...java] : java;
  const printed = execFileSync(command, rest, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28, timeout: 300_000 });
  return Object.fromEntries(printed.split("\n").filter(Boolean).map((line) => line.split("\t")));
}
