// Writes the expected values that the colour tests read, from independent implementations.
// Run `node color/vectors.js` after changing a case; the test in vectors.test.js keeps the files fresh.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { APCAcontrast, sRGBtoY } from "apca-w3";
import * as culori from "culori";
// The package's index does not load in Node, so its HCT module is imported directly.
import { Hct } from "../node_modules/@material/material-color-utilities/hct/hct.js";

export const folder = new URL("../../../../runtime/src/test/resources/dev/hueproof/color/", import.meta.url);

const hex = (n) => "#" + (n & 0xffffff).toString(16).padStart(6, "0");
const bytes = (n) => [(n >> 16) & 255, (n >> 8) & 255, n & 255];
const row = (...cells) => cells.map((c) => (typeof c === "number" ? +c.toFixed(6) : `"${c}"`)).join("\t");

function colors(count) {
  const corners = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xff00ff, 0x00ffff];
  return Array.from({ length: count }, (_, i) => corners[i] ?? Math.imul(i, 0x9e3779b1) >>> 8);
}

function css() {
  const spaces = ["rgb", "hsl", "hwb", "lab", "lch", "oklab", "oklch", "lrgb", "p3", "a98", "prophoto", "rec2020", "xyz50", "xyz65"];
  const written = colors(14).slice(6).flatMap((n) =>
    spaces.map((space) => culori.formatCss(culori.converter(space)(hex(n))).replace(/(\.\d{6})\d+/g, "$1")),
  );
  return [...Object.keys(culori.colorsNamed), ...written].map((text) => row(text, culori.formatHex(text)));
}

function spaces() {
  return colors(60).map((n) => {
    const [ok, hsl, p3, hct] = [culori.oklch(hex(n)), culori.hsl(hex(n)), culori.p3(hex(n)), Hct.fromInt(n | 0xff000000)];
    return row(hex(n), ok.l, ok.c, ok.h, hsl.h, hsl.s, hsl.l, p3.r, p3.g, p3.b, hct.hue, hct.chroma, hct.tone);
  });
}

function tones() {
  const cases = [15, 80, 110, 150, 200, 265, 320].flatMap((hue) =>
    [8, 40, 130].flatMap((chroma) => [10, 40, 65, 90].map((tone) => [hue, chroma, tone])),
  );
  return cases.map((hct) => row(...hct, hex(Hct.from(...hct).toInt())));
}

function pairs() {
  const all = colors(81);
  return all.slice(1).map((back, i) => {
    const [front, behind] = [hex(all[i]), hex(back)];
    const lc = APCAcontrast(sRGBtoY(bytes(all[i])), sRGBtoY(bytes(back)));
    const mixed = culori.formatHex(culori.toGamut("rgb", "oklch")(culori.interpolate([front, behind], "oklab")(0.3)));
    return row(front, behind, culori.wcagContrast(front, behind), lc, culori.differenceEuclidean("oklab")(front, behind), mixed);
  });
}

export const files = Object.fromEntries(
  Object.entries({ css, spaces, tones, pairs }).map(([name, rows]) => [`${name}.tsv`, rows().join("\n") + "\n"]),
);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of Object.entries(files)) writeFileSync(new URL(name, folder), text);
}
