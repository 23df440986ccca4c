// How the editor shows an attribute. One that is not listed here still gets a control, from its type.
import { declared, methodsOf, RGBA } from "./draft.js";
import { withHash } from "./picker.js";
import { kebab } from "./sameness.js";
import { state } from "./store.js";

const names = (type) => () => declared(type).map(({ attributes }) => attributes.name[0]);
const methods = (...kinds) => () => methodsOf(...kinds).map(({ name }) => name);
const factor = { front: true, range: [0.1, 2.5, 0.01] };

function parents(owner) {
  return methodsOf("Surface", "Container").flatMap(({ name, annotations: [{ type }] }) => {
    const hasLevels = type === "Surface" && state.view.tokens.filter(({ method }) => method === name).length > 1;
    return name === owner ? [] : hasLevels ? [name, `${name}:first`, `${name}:last`] : [name];
  });
}

/** By `Annotation.attribute`, or by the attribute alone. Without `front`, it is folded under "More". */
const HINTS = {
  "Palette.value": { front: true, label: "Colour", color: true, most: 4, adds: "stop" },
  "Palette.scale": { front: true },
  "Pin.value": { front: true, label: "Pinned colour", color: true },
  "Token.value": { front: true },
  "Waive.value": { front: true, label: "Reason for the waiver" },
  "Theme.modes": { front: true, label: "Modes in use (all, if none is picked)", options: names("Mode") },
  "Theme.model": { front: true, label: "Contrast model" },
  "Theme.prefix": { front: true, label: "CSS prefix" },
  "Mode.contrast": { ...factor, label: "Contrast factor" },
  "Mode.chroma": { ...factor, label: "Chroma factor" },
  "Mode.direction": {},
  "Mode.level": { front: true, label: "WCAG level", unstated: "(The theme's)" },
  "Interaction.contrast": { ...factor, label: "Contrast factor" },
  "Interaction.chroma": { ...factor, label: "Chroma factor" },
  "Condition.contrast": { ...factor, label: "Contrast factor" },
  "Condition.chroma": { ...factor, label: "Chroma factor" },
  "Surface.contrast": { front: true, range: [1, 3, 0.005], curved: true, adds: "level" },
  background: { front: true, color: true },
  on: { front: true, options: parents },
  color: { front: true, label: "Colour", suggestions: methods("Palette"), read: withHash, empty: "The background's tint", adds: "colour" },
  contrast: { front: true, range: [1, 21, 0.01], curved: true, adds: "rung" },
  lc: { label: "APCA Lc", range: [0, 106, 1], adds: "rung" },
  ceiling: { range: [1.01, 21, 0.01], curved: true },
  hue: { label: "Hue, from and to", range: [0, 360, 1], adds: "end" },
  chroma: { label: "Chroma, from and to", range: [0, 0.37, 0.005], adds: "end" },
  alpha: { front: true, range: [0.01, 1, 0.01] },
  difference: { front: true, range: [0.01, 0.3, 0.005] },
  pattern: { unstated: "(Implied)" },
  levels: { range: [1, 12, 1] },
  positions: { range: [0, 1, 0.01] },
  interactions: { front: true, options: names("Interaction") },
  conditions: { front: true, options: names("Condition") },
  level: { front: true, label: "WCAG level" },
  usage: { front: true },
  fit: { front: true },
  direction: { front: true },
  interactive: { front: true, label: "Crossed with the interactions" },
  exempt: { front: true, label: "Exempt, as for an inactive control" },
};

export const words = (name) => kebab(name).replaceAll("-", " ").replace(/^./u, (first) => first.toUpperCase());

export function hint(owner, type, name) {
  const found = { label: words(name), ...(HINTS[`${type}.${name}`] ?? HINTS[name]) };
  if (name === "contrast" && (type === "Container" || type === "Content")) {
    // An unstated contrast is the least that the usage allows, which is what the first token needs.
    found.implied = Number(state.view.tokens.find(({ method }) => method === owner)?.tightest[0]?.needs) || undefined;
  }
  if (name === "lc") found.front = declared("Theme")[0].attributes.model?.[0] === "APCA";
  if (type === "Token" && name === "value") found.color = methodsOf("Token").some((m) => m.name === owner && m.returnType === RGBA);
  return found;
}
