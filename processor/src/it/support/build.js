// Finds the jars that `mvn package` built, and compiles themes with them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../..", import.meta.url));
export const nodeModules = fileURLToPath(new URL("../node_modules", import.meta.url));
export const version = readFileSync(join(root, "pom.xml"), "utf8").match(/<version>(.*?)<\/version>/)[1];

export const jar = (module) => join(root, module, "target", `hueproof-${module}-${version}.jar`);

export const classPath = [jar("runtime"), jar("annotations")].join(delimiter);

/** A new folder, which is deleted when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "hueproof-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The file of a source that is given as a path, or as a name in themes/. */
export const sourceFile = (source) => (source.endsWith(".java") ? source : fileURLToPath(new URL(`../themes/${source}.java`, import.meta.url)));

/** Compiles sources with the processor, and returns the output. */
export function compile(...sources) {
  const out = scratch();
  execFileSync("javac", ["-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", "-cp", classPath, "-processorpath", jar("processor"), "-d", out, ...sources.map(sourceFile)]);
  return {
    folder: out,
    read: (name) => readFileSync(join(out, name), "utf8"),
    run: (main, ...args) => execFileSync("java", ["-cp", classPath + delimiter + out, main, ...args], { encoding: "utf8", maxBuffer: 1 << 28 }),
  };
}

/** The class path of the dependencies in a POM, which is given as a URL. Maven downloads them. */
export function dependencies(pom) {
  const file = join(scratch(), "path");
  execFileSync("mvn", ["-q", "-B", "-f", fileURLToPath(pom), "dependency:build-classpath", `-Dmdep.outputFile=${file}`], { encoding: "utf8" });
  return readFileSync(file, "utf8");
}
