// Roles first, then palettes and scales as strips, and every other colour as a swatch.
import { brand, cssName, groupBy, ofType, theme } from "./theme.js";
import { valueOf } from "./state.js";
import { h } from "./dom.js";
import { findTokens } from "./search.js";
import { copy } from "./copy.js";
import { chip, names } from "./tokens.js";
import { roleSection } from "./roles.js";

/** Imported files do not mark their scales, so this many numbered colours count as one. */
const LEAST_STEPS = 4;
const MOST_STEPS = 48;

const stemOf = (token) => token.name.match(/^(.+?)-?\d+$/)?.[1];
const stepNumber = (token) => Number(token.name.match(/\d+$/)[0]);
const stripsOf = (steps) => [...groupBy(steps, stemOf).values()];

/** Each has `main`, its own token if it has one, and a strip for each series of steps. */
function findScales(colors) {
  const declared = [...groupBy(colors.filter((token) => token.member.palette), (token) => token.member.palette)]
    .map(([name, [main, ...steps]]) => ({ name, main, strips: stripsOf(steps) }))
    .sort((a, b) => (b.main === brand) - (a.main === brand));
  const numbered = stripsOf(colors.filter((token) => !token.member.palette && !token.member.kind && stemOf(token)))
    .filter((steps) => steps.length >= LEAST_STEPS && steps.length <= MOST_STEPS)
    .map((steps) => ({ name: stemOf(steps[0]), strips: [steps.sort((a, b) => stepNumber(a) - stepNumber(b))] }));
  return [...declared, ...numbered].filter((scale) => scale.strips.length)
    .map((scale) => ({ ...scale, all: [scale.main ?? [], ...scale.strips].flat() }));
}

const colorTokens = ofType("COLOR");
const scales = findScales(colorTokens);
const inScales = new Set(scales.flatMap((scale) => scale.all));
const loose = groupBy(colorTokens.filter((token) => !inScales.has(token) && !token.member.role), ({ member }) => Boolean(member.palette));

const colorButton = (token, ...label) => h("button.step", { type: "button", title: `Copy ${cssName(token)}`, onclick: () => copy(cssName(token)) },
  chip(token), label, " ", h("code", valueOf(token)));

function stepButton(token, scale) {
  const step = token.name.slice(scale.name.length).replace(/^-/, "");
  const isMain = scale.main && valueOf(scale.main) === valueOf(token);
  return colorButton(token, h("span.unseen", `${scale.name} `), h(isMain ? "b.main" : "b", step));
}

function scaleBlock(scale) {
  const description = scale.main?.member.description;
  return h("li.scale",
    h("div.scale-head", h("p.name", scale.name), description && h("p.aside", description), scale.main && names(scale.main)),
    scale.strips.map((steps) => h("div.strip", { style: { "--steps": String(Math.min(steps.length, 12)) } }, steps.map((token) => stepButton(token, scale)))));
}

const swatch = (token) => h("li", colorButton(token, h("b", token.name)));

const swatches = (title, isPalette) => ({ title, layout: "swatches", items: findTokens(loose.get(isPalette) ?? []), draw: swatch, page: 60 });

export const colorsView = {
  id: "colors",
  title: "Colours",
  intro: () => [theme.description && h("span.theme-note", theme.description), "Click a name to copy it as CSS."],
  sections: () => [
    roleSection("Surfaces", "SURFACE", "The backgrounds that everything else sits on."),
    roleSection("Containers", "CONTAINER", "The fills of buttons, badges and banners."),
    roleSection("Content", "CONTENT", "Text, icons and edges, each on a background that it is measured on."),
    roleSection("Scrims", "SCRIM"),
    {
      title: "Scales",
      note: scales.some((scale) => scale.main) && "A diamond marks the palette's own colour.",
      layout: "scales",
      items: scales.filter((scale) => findTokens(scale.all).length),
      size: (scale) => findTokens(scale.all).length,
      draw: scaleBlock,
      page: 12,
    },
    swatches("Palettes", true),
    swatches("Given colours", false),
  ],
};
