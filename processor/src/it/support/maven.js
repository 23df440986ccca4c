// Runs Maven on projects outside the checkout, with a local repository of the test's own.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { scratch } from "./build.js";

/**
 * A local Maven repository that links to the user's downloads. A test then installs nothing in the
 * user's own, and cannot pass on jars that an earlier install left there.
 */
export function repositoryWithoutHueproof(folder = scratch()) {
  const own = join(homedir(), ".m2/repository");
  for (const [parent, skipped] of [[".", ["dev", "com"]], ["dev", ["hueproof"]], ["com", ["example"]]]) {
    mkdirSync(join(folder, parent), { recursive: true });
    const names = existsSync(join(own, parent)) ? readdirSync(join(own, parent)) : [];
    for (const name of names.filter((each) => !skipped.includes(each))) symlinkSync(join(own, parent, name), join(folder, parent, name));
  }
  return folder;
}

/** A folder to write files in and to run Maven in. Each command returns what Maven printed. */
export function mavenProject(repository, folder = scratch()) {
  const path = (name) => join(folder, name);
  const line = (args) => ["-B", "-ntp", `-Dmaven.repo.local=${repository}`, ...args];
  const run = (expected, args) => {
    const { status, stdout, stderr } = spawnSync("mvn", line(args), { cwd: folder, encoding: "utf8" });
    assert.equal(status, expected, stdout + stderr);
    return stdout;
  };
  return {
    path,
    has: (name) => existsSync(path(name)),
    read: (name) => readFileSync(path(name), "utf8"),
    remove: (name) => rmSync(path(name)),
    write(name, text) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    },
    succeeds: (...args) => run(0, args),
    fails: (...args) => run(1, args),
    start: (...args) => spawn("mvn", line(args), { cwd: folder, stdio: ["ignore", "pipe", "inherit"] }),
  };
}
