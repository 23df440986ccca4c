// Makes up themes from a seed. A theme is plain data: `source.js` writes it as Java, and `tiles.js`
// builds pages from it. Some themes ask for what cannot be read, and should be refused.
import { converter, formatHex } from "culori";

/** Draws from a linear congruential sequence, with the constants of Numerical Recipes. */
export function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    between: (low, high) => Number((low + next() * (high - low)).toFixed(3)),
    chance: (share) => next() < share,
    pick: (...items) => items[Math.floor(next() * items.length)],
  };
}

const rgb = converter("rgb");
const shade = (d, low, high, chroma) => formatHex(rgb({ mode: "oklch", l: d.between(low, high), c: d.between(0, chroma), h: d.between(0, 360) }));
const brand = (d) => shade(d, 0.3, 0.9, 0.25);
const alpha = (d, low, high) => Math.round(d.between(low, high) * 255).toString(16).padStart(2, "0");
const pageColors = (d) => ({ light: shade(d, 0.9, 1, 0.03), dark: shade(d, 0.12, 0.3, 0.04) });
const veil = (d) => ({ light: shade(d, 0, 0.5, 0.1) + alpha(d, 0.02, 0.1), dark: shade(d, 0.7, 1, 0.1) + alpha(d, 0.02, 0.1) });

const surface = (name, rest) => ({ name, kind: "Surface", ...rest });
const container = (name, on, rest) => ({ name, kind: "Container", on, ...rest });
const content = (name, on, rest) => ({ name, kind: "Content", on, ...rest });

/** The theme of a seed. */
export function generate(seed) {
  const d = dice(seed);
  const theme = {
    name: `Seed${seed}`,
    seed,
    options: { prefix: d.pick("", "", "ui"), level: d.chance(0.15) ? "AAA" : "AA", aliases: d.chance(0.25) },
    css: cssOptions(d),
    interactions: { hover: d.between(1.05, 1.25), press: d.between(1.25, 1.5) },
    palettes: { brand: brand(d), accent: brand(d) },
    tokens: { radius: ["Length", "4px"], big: ["TextStyle", "700 26px/1.2 sans-serif"], small: ["TextStyle", "13px/1.2 sans-serif"] },
    entities: [],
  };
  const surfaces = addSurfaces(d, theme);
  addLayers(d, theme, surfaces);
  addStates(d, theme, surfaces);
  theme.recipes = recipes(d, surfaces);
  theme.fragments = fragments(d, theme);
  return theme;
}

function cssOptions(d) {
  const colors = d.pick("HEX", "HEX", "OKLCH", "OKLCH", "HSL_CHANNELS", "RGB_CHANNELS");
  const whole = !colors.endsWith("CHANNELS");
  return {
    colors,
    modes: d.pick("ATTRIBUTE", "CLASS", "MEDIA", whole ? "LIGHT_DARK" : "ATTRIBUTE"),
    root: d.pick(":root", ":root", ".app"),
    layer: d.pick("", "tokens"),
    overrides: d.pick("", "", "user"),
    register: d.chance(0.3),
    displayP3: whole && d.chance(0.3),
    forcedColors: whole && d.chance(0.4),
    utilities: d.chance(0.5),
    minify: d.chance(0.2),
  };
}

/** Adds the page and a card, and returns the names of those that can be parents. */
function addSurfaces(d, theme) {
  const page = d.pick("solved", "pinned", "pinned", "pinned to an import", "imported");
  if (page === "imported") {
    theme.imports = { page: pageColors(d) };
  } else if (page === "pinned to an import") {
    theme.imports = { paper: pageColors(d) };
    theme.entities.push(surface("page", { pin: "{paper}" }));
  } else {
    theme.entities.push(surface("page", page === "pinned" ? { pin: pageColors(d) } : {}));
  }
  theme.entities.push(surface("card", d.chance(0.5) ? { pin: veil(d) } : { color: "accent", contrast: d.between(1.02, 1.2) }));

  const on = page === "imported" ? ["card"] : ["page", "card"];
  theme.entities.push(
    content("text", on, d.chance(0.5) ? { color: "accent" } : {}),
    content("headline", on, { color: "brand", style: "big" }),
    content("outline", on, { color: d.pick("brand", "accent"), usage: "UI" }),
    content("faint", on, { usage: "DECORATIVE", contrast: d.between(1.2, 2.5) }),
    container("selection", on, { color: "brand", contrast: d.between(1.1, 1.3) }),
    content("onSelection", ["selection"], { color: "brand" }),
  );
  if (d.chance(0.4)) {
    const least = theme.options.level === "AAA" ? 0.72 : 0.58;
    theme.entities.push(content("hint", on, { pin: { light: "#000000" + alpha(d, least, 0.85), dark: "#ffffff" + alpha(d, least, 0.85) } }));
  }
  return on;
}

/** A stack of up to three translucent containers, with text on each. */
function addLayers(d, theme, surfaces) {
  let on = surfaces;
  for (const name of ["tint", "wash", "haze"].slice(0, d.pick(1, 2, 3))) {
    const pin = d.chance(0.3) ? `alpha({brand}, ${d.pick(6, 9, 12)}%)` : brand(d) + alpha(d, 0.03, 0.13);
    theme.entities.push(container(name, on, { pin }), content(`${name}Text`, [name], { color: d.pick("brand", "accent") }));
    on = [name];
  }
}

function addStates(d, theme, surfaces) {
  const some = () => d.pick([], ["hover"], ["hover"], ["press"], ["hover", "press"]);
  theme.entities.push(
    container("primary", surfaces, { color: "brand", fit: "SOURCE", contrast: 1.15, usage: d.pick("DECORATIVE", "DECORATIVE", "UI") }),
    content("onPrimary", ["primary"], { fit: "EXTREME" }),
    container("button", surfaces, { color: "brand", contrast: d.between(1.1, 1.3), interactions: d.pick(["hover"], ["hover", "press"], ["hover", "press"]) }),
    content("label", ["button"], { color: "brand", interactions: some() }),
    container("row", surfaces, { contrast: d.between(1.03, 1.15), interactions: d.pick(["hover"], ["hover", "press"]) }),
    content("link", ["row"], { color: "accent", interactions: d.pick(["hover"], ["hover", "press"]), ownStates: true }),
  );
  // Usage decides the contrast of a container that has one.
  theme.entities.filter((entity) => entity.usage === "UI").forEach((entity) => delete entity.contrast);
}

/** Each recipe says what it `tries`, which is the kind under which its pairs are counted. */
function recipes(d, surfaces) {
  const filled = "background: {primary}; color: {onPrimary}";
  const tinted = "background: {tint}; color: {tintText}";
  const plain = "background: {selection}; color: {onSelection}";
  const overlay = d.pick("box-shadow: inset 0 0 0 99px #80808080", "mask-image: linear-gradient(#0008, #0008)", "-webkit-mask-image: linear-gradient(#0008, #0008)");
  const sound = [
    { name: "panel", tries: "nested recipe", nests: true, rules: [
      { when: ["tone=plain"], style: plain },
      { when: ["tone=brand"], style: filled },
      { slot: "title", when: ["tone=plain"], style: "color: {onSelection}" },
      { slot: "title", when: ["tone=brand"], style: "color: {onPrimary}" },
    ] },
    { name: "action", tries: "recipe state", rules: [
      { style: `${plain}; border-radius: {radius}; box-shadow: 0 1px 1px #0003` },
      { when: [`state=${d.pick("hover", "press")}`], style: filled },
      { slot: "note", style: "font: {small}" },
    ] },
    { name: "tag", tries: "recipe layer", on: surfaces, rules: [{ style: tinted }] },
    { name: "lead", tries: "recipe usage", on: surfaces, rules: [{ usage: "LARGE_TEXT", style: "color: {headline}; font: {big}" }] },
  ];
  const doubtful = [
    { name: "banner", tries: "recipe layer", rules: [{ style: filled }, { slot: "chip", style: tinted }] },
    { name: "ghost", tries: "recipe layer", on: ["primary"], rules: [{ style: tinted }] },
    { name: "shine", tries: "recipe property", rules: [{ style: plain }, { when: ["state=hover"], style: overlay }] },
    { name: "hero", tries: "recipe usage", on: surfaces, rules: [
      { usage: "LARGE_TEXT", style: "color: {headline}; font: {big}" },
      { when: ["size=large"], style: "padding: 3px" },
      { when: ["size=small"], style: d.pick("font: {small}", "font-size: 13px") },
    ] },
    { name: "aside", tries: "recipe usage", on: surfaces, rules: [{ style: "color: {faint}" }] },
  ];
  return [...sound.filter(() => d.chance(0.6)), ...doubtful.filter(() => d.chance(0.05))];
}

function fragments(d, theme) {
  const changes = [
    { name: "Pale", palettes: { brand: shade(d, 0.8, 0.92, 0.2) } },
    { name: "Deep", palettes: { brand: shade(d, 0.3, 0.5, 0.2) } },
    { name: "Other", palettes: { accent: brand(d) } },
    { name: "Square", tokens: { radius: ["Length", "0"] } },
    { name: "Modest", tokens: { big: ["TextStyle", "14px/1.2 sans-serif"] } },
    { name: "Frosted", entities: [surface("card", { pin: veil(d) })] },
    ...(theme.imports?.page ? [] : [{ name: "Toned", entities: [surface("page", { pin: pageColors(d) })] }]),
  ];
  return changes.filter(() => d.chance(0.45));
}
