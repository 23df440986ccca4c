// The JSON sources of public design systems, against what each package builds from them.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { nodeModules } from "../support/build.js";
import { bytes, distance, importThemes, key } from "./imported.js";

const read = (path) => readFileSync(join(nodeModules, path), "utf8");
const filesIn = (folder) => readdirSync(join(nodeModules, folder)).sort().map((name) => `"${folder}/${name}"`);
const forMode = (mode, file) => `value = "${file}", mode = "${mode}"`;
const MODES = ["light", "dark"];

const primer = "@primer/primitives/src/tokens";
const spectrum = "@adobe/spectrum-tokens";
const valuesOf = importThemes(nodeModules, {
  primer: [
    ...MODES.flatMap((mode) => [mode, `display-${mode}`].map((name) => forMode(mode, `${primer}/base/color/${mode}/${name}.json5`))),
    ...filesIn(`${primer}/functional/color`),
    ...filesIn(`${primer}/component`),
  ],
  "spectrum-src": filesIn(`${spectrum}/src`),
  "spectrum-dist": [`"${spectrum}/dist/json/variables.json"`],
  atlassian: MODES.map((mode) => forMode(mode, `@atlaskit/tokens/figma/atlassian-${mode}.json`)),
  "open-props": [`"open-props/open-props.tokens.json"`],
});

/** The custom properties of a stylesheet that has one value for each, with var() followed. */
function properties(css) {
  const raw = new Map([...css.matchAll(/(--[\w-]+):\s*([^;}]+)/g)].map(([, name, value]) => [name, value.trim()]));
  const resolve = (value) => value.replace(/^var\((--[\w-]+)\)$/, (all, name) => (raw.has(name) ? resolve(raw.get(name)) : all));
  return [...raw].map(([name, value]) => [name, resolve(value)]);
}

function spectrumValues(mode) {
  const resolve = (token) => (token.sets ? resolve(token.sets[mode] ?? token.sets.desktop) : token.value);
  return Object.entries(JSON.parse(read(`${spectrum}/dist/json/variables.json`))).map(([name, token]) => [name, resolve(token)]);
}

const published = {
  primer: (mode) => properties(read(`@primer/primitives/dist/css/functional/themes/${mode}.css`)),
  "spectrum-src": spectrumValues,
  "spectrum-dist": spectrumValues,
  atlassian: (mode) => properties(read(`@atlaskit/tokens/dist/esm/artifacts/themes/atlassian-${mode}.js`))
    .map(([name, value]) => [name.replace(/^--ds-(?=(rovo-)?surface|shadow)/, "elevation-").replace("--ds-", "color-"), value]),
  "open-props": () => properties(read("open-props/colors.min.css")),
};

for (const [system, valuesIn] of Object.entries(published)) {
  for (const mode of MODES) {
    test(`${system} in ${mode} has the colours that its package publishes`, (t) => {
      const ours = valuesOf(system, mode);
      const colors = valuesIn(mode).filter(([, value]) => /^(#|rgb|hsl|transparent)/.test(value) && bytes(value));
      const found = colors.filter(([name]) => ours.has(key(name)));
      const wrong = found.filter(([name, value]) => distance(ours.get(key(name)), bytes(value)) !== 0);
      t.diagnostic(`${system} ${mode}: ${found.length} of ${colors.length} colours read, ${wrong.length} wrong`);
      assert.deepEqual(wrong.map(([name, value]) => `${name} is ${bytes(value)}, not ${ours.get(key(name))}`), []);
      assert.ok(colors.length > 200);
      assert.ok(found.length >= 0.95 * colors.length, colors.filter((each) => !found.includes(each)).join("\n"));
    });
  }
}
