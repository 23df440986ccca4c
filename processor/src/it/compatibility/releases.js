// The released versions, and their jars.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, scratch } from "../support/build.js";

/** Each release and its commit. Add a line to have every later build compared with another. */
export const releases = {
  "0.1.0": "3c106fe2e06213974cd00943842f599091a314c3",
};

const modules = ["annotations", "runtime", "processor"];
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "hueproof", "releases");

/** Returns a function that gives a module's jar. The first call for a release builds it into the cache. */
export function releasedJars(version) {
  const folder = join(cache, releases[version]);
  if (!existsSync(folder)) build(version, folder);
  return (module) => join(folder, `${module}.jar`);
}

function build(version, folder) {
  const commit = releases[version];
  if (spawnSync("git", ["cat-file", "-e", commit], { cwd: root }).status !== 0) {
    throw new Error(`This clone lacks ${version}'s commit ${commit}. If it is shallow, run: git fetch --unshallow`);
  }
  const source = scratch();
  execFileSync("git", ["archive", "-o", join(source, "source.tar"), commit], { cwd: root });
  execFileSync("tar", ["xf", "source.tar"], { cwd: source });
  execFileSync("mvn", ["-B", "-q", "package", "-Dmaven.test.skip", "-pl", "processor", "-am"], { cwd: source, encoding: "utf8" });

  // The folder gets its name last, so an interrupted build is never taken for a whole one.
  mkdirSync(cache, { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  for (const module of modules) {
    copyFileSync(join(source, module, "target", `hueproof-${module}-${version}.jar`), join(partial, `${module}.jar`));
  }
  renameSync(partial, folder);
}
