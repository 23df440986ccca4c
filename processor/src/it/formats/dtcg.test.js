import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { defineConfig, parse } from "@terrazzo/parser";
import { formatHex, formatHex8 } from "culori";
import { compile } from "../support/build.js";

const build = compile("Standard", "Single");

function load(name, src = build.read(name)) {
  const config = defineConfig({}, { cwd: pathToFileURL(build.folder + "/") });
  return parse([{ filename: pathToFileURL(join(build.folder, name)), src }], { config, req: async (url) => readFileSync(url, "utf8") });
}

function hex({ components: [r, g, b], alpha }) {
  return (alpha === 1 ? formatHex : formatHex8)({ mode: "rgb", r, g, b, alpha });
}

test("Terrazzo resolves every mode to the Java constants", async () => {
  const { resolver } = await load("standard.resolver.json");
  const lines = ["light", "dark", "light-high-contrast", "dark-high-contrast"].flatMap((mode) =>
    Object.values(resolver.apply({ mode })).filter((token) => token.$type === "color").map((token) => `${mode} ${token.id} ${hex(token.$value)}`),
  );
  assert.deepEqual(lines.sort(), build.run("Standard").trim().split("\n").sort());
});

test("a mode's file stands alone, and a damaged one is refused", async () => {
  const name = "standard.dark.tokens.json";
  assert.equal(hex((await load(name)).tokens.page.$value), "#111111");
  await assert.rejects(load(name, build.read(name).replace('"srgb"', '"cmyk"')));
});

test("a lone mode and an alias resolve", async () => {
  const { tokens } = await load("single.resolver.json");
  assert.equal(tokens.text.aliasOf, "größe");
  assert.equal(hex(tokens.text.$value), "#ffffff");
});
