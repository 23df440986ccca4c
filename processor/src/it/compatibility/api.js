// Compares the public API of two versions.
import { execFileSync, spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { japicmp, libraries, toolkits } from "./program.js";

/** Public only so that the processor can call it: no application can name its parameters' types. */
const INTERNAL = ["dev.hueproof.theme.ProvenTheme#of(dev.hueproof.model.ThemeSource,dev.hueproof.model.SolvedTheme)"];

const jarTool = (...args) => execFileSync("jar", args, { encoding: "utf8" });

/** The packages that the modules export to everyone. */
export const exportedPackages = (jars) =>
  libraries(jars).flatMap((file) => jarTool("--describe-module", "--file", file).match(/(?<=^exports )\S+$/gm));

/** The binary names of the types in the annotations jar. */
export const annotationTypes = (jars) =>
  jarTool("--list", "--file", jars("annotations")).match(/^dev\/[^-\n]+(?=\.class$)/gm).map((path) => path.replaceAll("/", "."));

/**
 * Runs japicmp on all but the `excluded` methods. Its `status` is 0 unless a change would stop old
 * source from compiling or old classes from linking.
 */
export function compareApi(oldJars, newJars, excluded) {
  const { status, stdout, stderr } = spawnSync("java", [
    "-XX:TieredStopAtLevel=1", "-cp", japicmp.join(delimiter), "japicmp.JApiCmp",
    "--old", libraries(oldJars).join(";"), "--old-classpath", toolkits.join(delimiter),
    "--new", libraries(newJars).join(";"), "--new-classpath", toolkits.join(delimiter),
    "--include", exportedPackages(oldJars).join(";"), "--include-exclusively", "--exclude", [...INTERNAL, ...excluded].join(";"),
        // Not --only-incompatible, under which a change that breaks only source is missed.
    "--only-modified", "--error-on-binary-incompatibility", "--error-on-source-incompatibility",
    // japicmp looks for a new class's interfaces in the old jars too, where new ones are missing.
    // The option must come last, or japicmp never finishes reading its arguments.
    "--ignore-missing-classes-by-regex", "dev[.]hueproof[.].*",
  ], { encoding: "utf8" });
  return { status, report: stdout + stderr };
}
