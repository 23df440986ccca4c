// Builds what a user would build from a theme's declarations. It never reads what was proven.
//
// A tile is a scrap of HTML that stands on the page. It marks what to measure with data-text or
// data-edge, and lists in `pointer` the elements to hover and press.
import { dice } from "./generator.js";
import { fragmentClass, kebab } from "./source.js";

const TEXT = "<span data-text>H</span>";
const wrap = (attributes, inner) => `<div ${attributes}>${inner}</div>`;
const prefixOf = (theme) => (theme.options?.prefix ? `${theme.options.prefix}-` : "");
const named = (theme, name) => theme.entities.find((entity) => entity.name === name);
const levelsOfPage = (theme) => named(theme, "page")?.contrast?.map((_, level) => `page-${level}`) ?? [];
const isTranslucent = ({ pin = "" }) => /#\w{8}|alpha\(/.test(JSON.stringify(pin));

/** The attribute that puts an element in a mode. There is none if only the system picks. */
export const inMode = (theme, mode) => ({ CLASS: `class=${mode}`, MEDIA: "" })[theme.css?.modes] ?? `data-mode=${mode}`;

/** The user's own stylesheet: a class for each entity, with its states. */
export function stylesheet(theme, { shortNames }) {
  const variable = (token) => {
    const name = `--${prefixOf(theme)}${kebab(token)}`;
    return `var(${Object.keys(shortNames).find((short) => shortNames[short] === name) ?? name})`;
  };
  const notation = { HSL_CHANNELS: "hsl", RGB_CHANNELS: "rgb" }[theme.css?.colors];
  const color = (token) => (notation ? `${notation}(${variable(token)})` : variable(token));
  const levels = levelsOfPage(theme);
  const rules = [`.is-page { background: ${color(levels[0] ?? "page")} }`, ...levels.map((level) => `.is-${level} { background: ${color(level)} }`)];
  for (const { name, kind, style, interactions = [], ownStates } of theme.entities.filter((entity) => entity.name !== "page")) {
    const property = kind === "Content" ? "color" : "background";
    rules.push(`.is-${name} { ${property}: ${color(name)}; ${style ? `font: ${variable(style)}` : ""} }`);
    for (const state of interactions) {
      const pseudo = { hover: ":hover", press: ":active" }[state];
      const selector = kind === "Content" && !ownStates ? `${pseudo} > .is-${name}` : `.is-${name}${pseudo}`;
      rules.push(`${selector} { ${property}: ${color(`${name}-${state}`)} }`);
    }
  }
  return rules.join("\n");
}

/** Each way from the page up to an entity, as the entities that are painted, the lowest first. */
function stacks(theme, name) {
  const entity = named(theme, name);
  if (name === "page") return [[], ...levelsOfPage(theme).slice(1).map((level) => [{ name: level }])];
  return entity.on ? entity.on.flatMap((parent) => stacks(theme, parent)).map((stack) => [...stack, entity]) : [[entity]];
}

const paint = (stack, inner) => stack.reduceRight((html, entity) => wrap(`class=is-${entity.name}`, html), inner);

function layerKind(stack) {
  const translucent = stack.filter(isTranslucent).map((entity) => entity.kind);
  if (translucent.includes("Surface")) return "translucent surface";
  return translucent.includes("Content") ? "translucent text" : translucent.length > 0 ? "translucent stack" : "opaque";
}

function declaredTiles(theme) {
  return theme.entities.flatMap((entity) => stacks(theme, entity.name).flatMap((stack) => {
    const tile = { kind: layerKind(stack), name: stack.map(({ name }) => name).join(" > ") };
    const below = stack.slice(0, -1);
    if (entity.usage === "UI") {
      const shape = entity.kind === "Content" ? "border: 2px solid" : "";
      const html = paint(below, wrap('style="padding: 4px 8px"', wrap(`data-edge class=is-${entity.name} style="width: 12px; height: 8px; ${shape}"`, "")));
      // Forced colours take the fill from every box, with or without the theme.
      return [{ ...tile, html, isFill: entity.kind !== "Content" }];
    }
    if (entity.kind !== "Content" || entity.usage === "DECORATIVE") return [];
    const parent = below.at(-1);
    const pointer = parent?.interactions?.length > 0 ? [parent, ...(entity.ownStates ? [entity] : [])].map(({ name }) => `.is-${name}`) : [];
    const stateKind = entity.ownStates ? "own states" : "hover and press";
    return [{ ...tile, html: paint(stack, TEXT), pointer, pointerKind: tile.kind === "opaque" ? stateKind : tile.kind }];
  }));
}

/** Every choice of a recipe's options, as the classes of its root. */
function choices(root, recipe) {
  const options = [...new Set(recipe.rules.flatMap((rule) => rule.when ?? []))].filter((option) => !option.startsWith("state="));
  return [root, ...options.map((option) => `${root} ${root}--${option.replace("=", "-")}`)];
}

function recipeTiles(theme) {
  return (theme.recipes ?? []).flatMap((recipe) => {
    const root = prefixOf(theme) + recipe.name;
    const slots = [...new Set(recipe.rules.flatMap((rule) => rule.slot ?? []))].map((slot) => wrap(`class=${root}__${slot}`, TEXT)).join("");
    const component = (classes, inner = "") => wrap(`class="${classes}"`, wrap("", TEXT) + slots + inner);
    const all = choices(root, recipe);
    const instances = recipe.nests
      ? all.flatMap((outer) => all.map((inner) => [`${inner} in ${outer}`, component(outer, component(inner))]))
      : all.map((classes) => [classes, component(classes)]);
    const pointer = recipe.rules.some((rule) => rule.when?.some((option) => option.startsWith("state="))) ? [`.${root}`] : [];
    const grounds = recipe.on ? recipe.on.flatMap((name) => stacks(theme, name)) : [[]];
    return grounds.flatMap((stack) => instances.map(([name, html]) => ({ kind: recipe.tries, name, html: paint(stack, html), pointer, pointerKind: recipe.tries })));
  });
}

/** A surface class brings its own text, so a user puts it anywhere, such as inside another. */
function utilityTiles(theme, { css }) {
  const classes = [...css.matchAll(/\.([\w-]*surface-[\w-]+) \{/g)].map(([, name]) => name);
  const d = dice(theme.seed ?? 0);
  return classes.flatMap((name) => [d.pick(...classes), ...classes.filter((outer) => outer.endsWith("surface-primary"))].map((outer) => (
    { kind: "utility class", name: `${name} in ${outer}`, html: wrap(`class=${outer}`, wrap(`class=${name}`, TEXT)) }
  )));
}

/** Some tiles inside each fragment in each other, and again with a third fragment or a mode among them. */
function fragmentTiles(theme, { fragments }, tiles) {
  const d = dice(theme.seed ?? 0);
  const classes = fragments.map((fragment) => `class=${fragmentClass(theme, fragment)}`);
  const inside = (nest) => (tile) => ({
    kind: tile.kind === "opaque" ? "nested fragments" : tile.kind,
    name: `${tile.name} in ${nest.join(" ")}`,
    html: nest.reduceRight((html, attribute) => wrap(attribute, html), wrap("class=is-page", tile.html)),
    isFill: tile.isFill,
  });
  const changingMost = tiles.filter((tile) => /^(primary > onPrimary|headline)$/.test(tile.name));
  return classes.flatMap((outer) => classes.filter((inner) => inner !== outer).flatMap((inner) => {
    const deeper = [outer, inner].toSpliced(d.pick(0, 1, 2), 0, d.pick(d.pick(...classes), inMode(theme, "light"), inMode(theme, "dark")));
    return [
      ...[...changingMost, d.pick(...tiles)].map(inside([outer, inner])),
      ...[...changingMost, d.pick(...tiles)].map(inside(deeper)),
    ];
  }));
}

/** All the tiles of a theme that compiled. */
export function tiles(theme, compiled) {
  const own = [...declaredTiles(theme), ...recipeTiles(theme), ...utilityTiles(theme, compiled)];
  return [...own, ...fragmentTiles(theme, compiled, own)];
}
