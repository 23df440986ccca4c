// What the checks of editor and terminal schemes share.
import assert from "node:assert/strict";
import { join } from "node:path";
import { wcagContrast } from "culori";
import { compile } from "../support/build.js";

export const out = compile("Night");
export const modes = ["dark", "light"];
export const path = (name) => join(out.folder, name);

export const hues = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** A mode's colours by token name, with the sixteen ANSI colours in order as `ansi`. */
export function tokens(mode) {
  const entries = Object.entries(JSON.parse(out.read(`night.${mode}.tokens.json`)));
  const colors = Object.fromEntries(entries.map(([name, token]) => [name, token.$value.hex]));
  return { ...colors, ansi: ["ansi-", "ansi-bright-"].flatMap((kind) => hues.map((hue) => colors[kind + hue])) };
}

export function assertReads(what, text, fill, least = 4.5) {
  const ratio = wcagContrast(text, fill);
  assert.ok(ratio >= least, `${what}: ${text} on ${fill} is ${ratio}`);
}

/** Every key must match one of the patterns, which stand between blanks. */
export function assertDocumented(keys, patterns) {
  const known = new RegExp(`^(${patterns.trim().split(/\s+/).join("|").replaceAll(".", "\\.")})$`);
  assert.ok(keys.length > 0);
  assert.deepEqual(keys.filter((key) => !known.test(key)), []);
}
