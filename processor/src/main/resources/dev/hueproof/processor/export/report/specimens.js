// Specimens of type, space and shape.
import { groupBy, ofType } from "./theme.js";
import { fontOf, paint, seen, state, valueOf } from "./state.js";
import { h } from "./dom.js";
import { findTokens } from "./search.js";
import { about, names, valueLines } from "./tokens.js";

/** A length does not say what it is for, so the words of its name decide. The first match wins. */
const USES = Object.entries({
  radius: /\b(radius|radii|rounded|corner)\b/,
  tracking: /\b(letter-spacing|tracking)\b/,
  leading: /\b(line-height|leading)\b/,
  breakpoint: /\b(breakpoints?|screens?|viewport)\b/,
  space: /\b(space|spacing|gap|padding|margin)\b/,
  fontSize: /\b(font|text|type|typography)\b/,
});
const useOf = (token) => (token.member.kind === "FONT_SIZE" ? "fontSize" : USES.find(([, words]) => words.test(token.name))?.[0] ?? "space");
const lengths = groupBy(ofType("LENGTH"), useOf);
const leadings = ofType("NUMBER").filter((token) => useOf(token) === "leading");
const lengthsFor = (use) => lengths.get(use) ?? [];

/** Smallest first, since an inherited theme lists `large` before `small`. A rem or an em counts as 16. */
export function bySize(all) {
  const size = (token) => (parseFloat(valueOf(token)) || 0) * (valueOf(token).endsWith("em") ? 16 : 1);
  return [...all].sort((a, b) => size(a) - size(b));
}

/** A row with the token's facts beside its specimen. */
export const specimenRows = (title, all, specimen) => ({
  title,
  layout: "rows",
  items: findTokens(all),
  draw: (token) => h("li.specimen", h("div", about(token), names(token)), h("div", specimen(token), valueLines(token))),
  page: 40,
});

/** A card with a box in some style. */
const boxCards = (title, all, kind, styleOf) => ({
  title,
  layout: "cards",
  items: findTokens(all),
  draw: (token) => h("li.tile",
    h("div.stand", h(`div.box.${kind}`, { style: { "background-color": seen(state.mode.background), ...styleOf(token) } })),
    about(token), valueLines(token), names(token)),
  page: 24,
});

const PANGRAM = "Sphinx of black quartz, judge my vow";
const line = (property) => (token) => h("p.line", { style: { [property]: valueOf(token) } }, PANGRAM);
const paragraph = (token) => h("p.paragraph", { style: { "line-height": valueOf(token) } }, `${PANGRAM}. `.repeat(3));
const bar = (token) => h("div.ruler", h("div", { style: { width: valueOf(token).replace(/^-/, "") } }));

export const typeView = {
  id: "type",
  title: "Type",
  intro: () => "Set in the fonts that this computer has: the page loads none. Fluid sizes follow the window.",
  sections: () => [
    specimenRows("Styles", ofType("TEXT_STYLE"), (token) => h("p.line", { style: fontOf(token) }, PANGRAM)),
    specimenRows("Sizes", lengthsFor("fontSize"), line("font-size")),
    specimenRows("Families", ofType("FONT_STACK"), line("font-family")),
    specimenRows("Weights", ofType("FONT_WEIGHT"), line("font-weight")),
    specimenRows("Line heights", [...leadings, ...lengthsFor("leading")], paragraph),
    specimenRows("Letter spacing", lengthsFor("tracking"), line("letter-spacing")),
  ],
};

export const spaceView = {
  id: "space",
  title: "Space",
  intro: () => "Each bar is its real length, cut at the edge of the page.",
  sections: () => [specimenRows("Spaces and sizes", lengthsFor("space"), bar), specimenRows("Breakpoints", bySize(lengthsFor("breakpoint")), bar)],
};

export const shapeView = {
  id: "shape",
  title: "Shape",
  intro: () => "Corners, shadows and edges, each on a box of the mode's background.",
  sections: () => [
    boxCards("Radii", bySize(lengthsFor("radius")), "outlined", (token) => ({ "border-radius": valueOf(token) })),
    boxCards("Shadows", ofType("SHADOW"), "raised", (token) => ({ "box-shadow": paint(token) })),
    boxCards("Borders", ofType("BORDER"), "bare", (token) => ({ border: paint(token) })),
    boxCards("Lines", ofType("LINE"), "outlined", (token) => ({ "border-style": valueOf(token) })),
    boxCards("Gradients", ofType("GRADIENT"), "wide", (token) => ({ background: paint(token) })),
  ],
};
