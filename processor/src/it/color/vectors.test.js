import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { files, folder } from "./vectors.js";

for (const [name, text] of Object.entries(files)) {
  test(`${name} is what the outside implementations give`, () => {
    assert.equal(readFileSync(new URL(name, folder), "utf8"), text);
  });
}
