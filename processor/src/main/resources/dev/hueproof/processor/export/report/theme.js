// Reads the theme from the rows that TokenRows.java and PairRows.java write.

export const theme = JSON.parse(document.getElementById("data").textContent);
export const modes = theme.modes.map((mode, index) => ({ ...mode, index }));

/** Picks one mode's text from those of all. */
export function inMode(texts, mode) {
  const all = texts.split("\t");
  return all[mode.index] ?? all[0];
}

let lastName = "";
export const tokens = theme.tokens.map(([shared, rest, member, values, extras]) => {
  lastName = lastName.slice(0, shared) + rest;
  return { name: lastName, member: theme.members[member], values, ...extras };
});
export const byName = new Map(tokens.map((token) => [token.name, token]));
export const ofType = (...types) => tokens.filter((token) => types.includes(token.member.type));

/** The colour that stands for the theme, if any does. */
export const brand = [byName.get("brand"), byName.get("primary"), tokens.find((token) => token.member.palette)].find((token) => token?.member.type === "COLOR");

/** Stands for the mode's own background in a pair. */
export const backdrop = {
  name: "the background",
  member: { type: "COLOR", kind: "SURFACE" },
  values: modes.map((mode) => mode.background).join("\t"),
};

const KIND_ORDER = ["SURFACE", "CONTAINER", "CONTENT", "SCRIM"];

/** A reader looks first for the roles whose names begin with these words. */
const LEADING_WORDS = ["page", "card", "text", "link", "primary", "secondary"];

function prominenceOf({ kind, role }) {
  if (!role) return KIND_ORDER.length;
  const at = LEADING_WORDS.indexOf(role.split("-")[0]);
  return KIND_ORDER.indexOf(kind) + (at < 0 ? LEADING_WORDS.length : at) / (LEADING_WORDS.length + 1);
}

const prominence = ({ member }) => (member.prominence ??= prominenceOf(member));

/** Puts roles before all other tokens: kind by kind, with the leading ones first. */
export const byProminence = (a, b) => prominence(a) - prominence(b);

export const propertyOf = (token) => token.property ?? theme.cssPrefix + token.name;
export const javaName = (token) => `${theme.tokensClass}.${token.constant ?? token.name.toUpperCase().replaceAll("-", "_")}`;

export function cssName(token) {
  const value = `var(${propertyOf(token)})`;
  return theme.colorFunction && token.member.type === "COLOR" ? `${theme.colorFunction}(${value})` : value;
}

const proofs = [];

/** Every pair of a mode. Measures are in hundredths. */
export function pairsIn(mode) {
  return (proofs[mode.index] ??= theme.pairs[mode.index].map(([front, back, need, ratio, margin, extras]) => ({
    mode,
    front: tokens[front],
    back: tokens[back] ?? backdrop,
    need: theme.needs[need],
    ratio,
    margin,
    passes: margin >= 0 && !(extras?.lcMargin < 0),
    ...extras,
  })));
}

export const isProven = (pair) => pair.passes && !pair.need.exempt;

/** A map from each key to its items, in their order. */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
