// Imports token files through the compiler, and reads back what the theme got.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rgb } from "culori";
import { classPath, jar, scratch } from "../support/build.js";

/** A token's name without its word breaks, on which tools differ. */
export const key = (name) => name.toLowerCase().replace(/[^a-z\d]/g, "");

/** Red, green, blue and alpha of a CSS colour, from 0 to 255. Undefined for other text. */
export function bytes(css) {
  const color = rgb(css);
  return color && [color.r, color.g, color.b, color.alpha ?? 1].map((channel) => Math.round(channel * 255));
}

/** The largest difference between the channels of two colours. */
export const distance = (a, b) => Math.max(...a.map((channel, i) => Math.abs(channel - b[i])));

/**
 * Compiles themes, given as the attributes of each one's imports by its name. The result gives a
 * theme's values in a mode by key: a colour as its bytes, and any other value as DTCG has it.
 */
export function importThemes(importPath, themes) {
  const out = scratch();
  const sources = Object.entries(themes)
    .map(([name, imports]) => `@Theme(name = "${name}") ${imports.map((each) => `@ImportTokens(${each})`).join(" ")} interface ${key(name)} {}\n`);
  writeFileSync(join(out, "Themes.java"), `import dev.hueproof.annotation.*;\n${sources.join("")}`);
  const javac = spawnSync("javac", ["-J-XX:TieredStopAtLevel=1", "-cp", classPath, "-processorpath", jar("processor"), "-proc:only", `-Ahueproof.importPath=${importPath}`, "-d", out, join(out, "Themes.java")], { encoding: "utf8" });
  assert.equal(javac.status, 0, javac.stderr);
  return (theme, mode) => {
    const file = JSON.parse(readFileSync(join(out, `${theme}.${mode}.tokens.json`), "utf8"));
    const resolve = (value) => (typeof value === "string" && file[value.slice(1, -1)] ? resolve(file[value.slice(1, -1)].$value) : value);
    const plain = (value) => (value?.colorSpace ? [...value.components, value.alpha].map((channel) => Math.round(channel * 255)) : value);
    return new Map(Object.entries(file).map(([name, token]) => [key(name), plain(resolve(token.$value))]));
  };
}
