// Small themes that 0.1.0 compiled and that did not hold on a screen. Each `shows` one kind of pair.

const page = { name: "page", kind: "Surface" };
const blue = { brand: "#2563eb" };
const inherited = (name, kind, on) => ({ name, kind, on, inherited: true });

export const faults = [
  {
    name: "Glass",
    shows: "translucent surface",
    entities: [
      { ...page, pin: { light: "#e2e8f0", dark: "#1e293b" } },
      { name: "card", kind: "Surface", pin: { light: "#0000000d", dark: "#ffffff1a" } },
      { name: "text", kind: "Content", on: ["page", "card"] },
    ],
  },
  {
    name: "Stack",
    shows: "translucent stack",
    palettes: blue,
    entities: [
      { ...page, contrast: [1, 1.1] },
      { name: "one", kind: "Container", on: ["page"], pin: "#2563eb1f" },
      { name: "two", kind: "Container", on: ["one"], pin: "#e11d4817" },
      { name: "onOne", kind: "Content", on: ["one"], color: "brand" },
      { name: "onTwo", kind: "Content", on: ["two"], color: "brand" },
    ],
  },
  {
    name: "Press",
    shows: "hover and press",
    palettes: blue,
    interactions: { hover: 1.1, press: 1.5 },
    entities: [
      page,
      { name: "button", kind: "Container", on: ["page"], color: "brand", contrast: 1.2, interactions: ["hover", "press"] },
      { name: "label", kind: "Content", on: ["button"], color: "brand", interactions: ["hover"] },
    ],
  },
  {
    name: "Rows",
    shows: "own states",
    palettes: blue,
    interactions: { hover: 1.2 },
    entities: [
      page,
      { name: "row", kind: "Container", on: ["page"], contrast: 1.1, interactions: ["hover"] },
      { name: "link", kind: "Content", on: ["row"], color: "brand", interactions: ["hover"], ownStates: true },
    ],
  },
  {
    name: "Shop",
    shows: "nested fragments",
    extends: "StandardTheme",
    entities: [inherited("page", "Surface"), inherited("primary", "Container", ["page"]), inherited("onPrimary", "Content", ["primary"])],
    fragments: [{ name: "Sun", palettes: { brand: "#ffd400" } }, { name: "Navy", palettes: { brand: "#1e3a8a" } }],
  },
  {
    name: "Poster",
    shows: "nested fragments",
    palettes: blue,
    tokens: { big: ["TextStyle", "700 26px/1.2 sans-serif"] },
    entities: [page, { name: "headline", kind: "Content", on: ["page"], color: "brand", style: "big" }],
    fragments: [{ name: "Modest", tokens: { big: ["TextStyle", "14px/1.2 sans-serif"] } }, { name: "Red", palettes: { brand: "#dc2626" } }],
  },
  {
    name: "Forced",
    shows: "forced colours",
    extends: "StandardTheme",
    css: { forcedColors: true },
    entities: [
      inherited("page", "Surface"),
      inherited("selection", "Container", ["page"]),
      inherited("onSelection", "Content", ["selection"]),
      inherited("text", "Content", ["page", "selection"]),
    ],
  },
  {
    name: "Classes",
    shows: "utility class",
    css: { utilities: true },
    palettes: blue,
    entities: [
      page,
      { name: "primary", kind: "Container", on: ["page"], color: "brand", contrast: 5 },
      { name: "onPrimary", kind: "Content", on: ["primary"] },
      { name: "tint", kind: "Container", on: ["page"], pin: "#2563eb1f" },
      { name: "onTint", kind: "Content", on: ["tint"], color: "brand" },
    ],
  },
];
