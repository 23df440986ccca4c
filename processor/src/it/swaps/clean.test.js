// The compiler checks the examples' Java whenever they are built. This checks their other files.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { jar } from "../support/build.js";
import { examples } from "./examples.js";

for (const { name, theme, resources } of examples.filter((example) => example.sheetsAndPages.length > 0)) {
  test(`hueproof check finds nothing in the ${name} example`, () => {
    const command = ["-XX:TieredStopAtLevel=1", "-jar", jar("processor"), "check", ...theme.map((file) => `--theme=${file}`), resources];
    const { status, stdout, stderr } = spawnSync("java", command, { encoding: "utf8" });
    assert.equal(status, 0, stdout + stderr);
  });
}
