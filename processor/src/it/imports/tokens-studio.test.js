// A seeded Tokens Studio project, against Style Dictionary with Tokens Studio's own transforms.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { permutateThemes, register } from "@tokens-studio/sd-transforms";
import StyleDictionary from "style-dictionary";
import { scratch } from "../support/build.js";
import { bytes, distance, importThemes, key } from "./imported.js";

let state = 16;
const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
const any = (choices) => choices[below(choices.length)];
const tokens = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`t${i}`, make()]));

const byte = () => below(256).toString(16).padStart(2, "0");
const hex = () => (below(6) === 0 ? any(["#ffffff", "#000000", "#808080"]) : `#${byte()}${byte()}${byte()}${below(5) === 0 ? byte() : ""}`);
const color = (value) => ({ type: "color", value });
const palette = () => tokens(12, () => color(hex()));
const someColor = () => `{${any(["base", "brand", "scheme"])}.t${below(12)}}`;
const someShare = () => any([`${below(101) / 100}`, `{share.t${below(6)}}`, `{share.t${below(6)}} / 2`]);

function modified() {
  const type = any(["lighten", "darken", "mix", "alpha"]);
  const modify = { type, space: any(["srgb", "hsl", "lch", "p3"]), value: someShare(), ...(type === "mix" && { color: any([hex(), someColor()]) }) };
  return { ...color(any([hex(), someColor()])), $extensions: { "studio.tokens": { modify } } };
}

function sum(depth) {
  const leaf = () => any([`${1 + below(9)}`, `${1 + below(20)}px`, `{size.t${below(6)}}`, `{count.t${below(6)}}`]);
  if (depth === 0) {
    return leaf();
  }
  const [a, b] = [sum(depth - 1), sum(depth - 1)];
  return any([`${a} + ${b}`, `${a} - ${b}`, `${a} * ${leaf()}`, `(${a}) / ${leaf()}`, `roundTo((${a}) / 7, ${below(3)})`, `${any(["min", "max"])}(${a}, ${b})`, `${any(["floor", "ceil", "round", "abs"])}((${a}) / 7)`]);
}

const sets = {
  core: {
    base: palette(),
    share: tokens(6, () => ({ type: "number", value: `${below(100) / 100}` })),
    size: tokens(6, () => ({ type: "spacing", value: `${1 + below(16)}${any(["", "px"])}` })),
    count: tokens(6, () => ({ type: "number", value: `${1 + below(5)}` })),
  },
  "brand/oak": { brand: palette() },
  "brand/elm": { brand: palette() },
  day: { scheme: palette() },
  night: { scheme: palette() },
  parts: {
    modified: tokens(320, modified),
    tinted: tokens(20, () => color(`rgba({solid}, {share.t${below(6)}})`)),
    solid: color("#2f6bff"),
    sum: tokens(200, () => ({ type: "spacing", value: sum(1 + below(2)) })),
  },
  draft: { base: palette() },
};
const theme = (group, name, selectedTokenSets) => ({ id: name, group, name, selectedTokenSets });
const $themes = [
  theme("brand", "oak", { core: "source", "brand/oak": "enabled", draft: "disabled" }),
  theme("brand", "elm", { core: "source", "brand/elm": "enabled" }),
  theme("scheme", "light", { core: "source", day: "enabled", parts: "enabled" }),
  theme("scheme", "dark", { core: "source", night: "enabled", parts: "enabled" }),
];
const project = { ...sets, $themes, $metadata: { tokenSetOrder: Object.keys(sets) } };

const folder = scratch();
writeFileSync(join(folder, "whole.json"), JSON.stringify(project));
for (const [name, content] of Object.entries(project)) {
  const file = join(folder, "split", `${name}.json`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(content));
}
const valuesOf = importThemes(folder, { oak: [`"whole.json"`], elm: [`value = "split", contexts = "brand=elm"`] });

register(StyleDictionary, { "ts/color/modifiers": { format: "hex" } });

for (const [name, chosen] of Object.entries(permutateThemes($themes))) {
  test(`${name} has the values that sd-transforms gives`, async (t) => {
    const dictionary = new StyleDictionary({
      source: chosen.map((set) => join(folder, "split", `${set}.json`)),
      preprocessors: ["tokens-studio"],
      platforms: { css: { transforms: ["ts/resolveMath", "ts/color/modifiers", "ts/color/css/hexrgba"] } },
      log: { verbosity: "silent" },
    });
    const { allTokens } = await dictionary.getPlatformTokens("css");
    const ours = valuesOf(...name.split("-"));
    // sd-transforms gives no colour for a mix of two greys in a space with a hue.
    const comparable = allTokens.filter(({ value }) => !`${value}`.includes("NaN"));
    const gaps = { color: [], other: [] };
    for (const { path, type, value, original } of comparable) {
      const found = ours.get(key(path.join("")));
      const message = `${JSON.stringify(original)} is ${value}, not ${JSON.stringify(found)}`;
      assert.ok(found !== undefined, message);
      // A channel that falls halfway between two bytes may round either way.
      const [gap, most] = type === "color" ? [distance(found, bytes(value)), 1] : [Math.abs((found.value ?? found) - Number(`${value}`.replace("px", ""))), 0.001];
      assert.ok(gap <= most, message);
      gaps[type === "color" ? "color" : "other"].push(gap);
    }
    assert.ok(comparable.length > 550);
    t.diagnostic(`${gaps.color.length} colours, of which ${gaps.color.filter((gap) => gap > 0).length} differ by 1 in 255; ${gaps.other.length} numbers`);
  });
}
