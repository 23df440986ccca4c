// Decides whether two annotations are the same one. The server says which attributes count and how
// each is compared, from the table that the compiler uses. No annotation is named here.

const WORD_START = /(?<=\P{Uppercase})(?=\p{Uppercase})|(?=\p{Uppercase}\p{Lowercase})/gu;
const SEPARATORS = /[^\p{L}\p{Nd}\p{Mn}\p{Mc}]+/u;

/** Letter by letter, as Java does it. A whole-word `toLowerCase` treats a final Σ differently. */
const lower = (word) => Array.from(word, (letter) => [...letter.toLowerCase()][0]).join("");

/** Turns `onURLBar2` into `on-url-bar2`, as `Names.kebab` does. */
export const kebab = (name) => name.replace(WORD_START, "-").split(SEPARATORS).filter(Boolean).map(lower).join("-");

/** For each constant of `KeyMatch`, a text that is equal for values that match. */
const NORMALIZERS = {
  TEXT: ([value = ""]) => value,
  TEXT_SET: (values) => JSON.stringify([...new Set(values)].sort()),
  NAME: ([value = ""]) => kebab(value),
  NAME_LIST: (values) => JSON.stringify(values.map(kebab).sort()),
};

/** Equal for two annotations exactly when one would override the other. `keys` is from /api/setup. */
export function identityBy(keys, { type, attributes }) {
  const parts = keys[type].map(({ name, match, defaults }) => NORMALIZERS[match](attributes[name] ?? defaults));
  return [type, ...parts].join(" ");
}
