// The themes that once failed on a screen, and a sample of generated ones. benchmark.js paints more.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faults } from "./faults.js";
import { generate } from "./generator.js";
import { describe, isShort, paintAll } from "./painter.js";

const SEEDS = [1, 2, 3, 4, 5];

const results = await paintAll([...faults, ...SEEDS.map(generate)]);

for (const { theme, errors, fragments, pairs } of results.slice(0, faults.length)) {
  test(`${theme.name} compiles, and holds as painted: ${theme.shows}`, () => {
    assert.deepEqual([errors, fragments], [[], theme.fragments ?? []]);
    assert.ok(pairs.some((pair) => pair.kind === theme.shows));
    assert.deepEqual(pairs.filter(isShort).map(describe), []);
  });
}

test("generated themes hold as painted", () => {
  const pairs = results.slice(faults.length).flatMap((result) => result.pairs);
  assert.ok(pairs.length >= 500, `only ${pairs.length} pairs were painted`);
  assert.deepEqual(pairs.filter(isShort).map(describe), []);
});
