// Finds tokens and pairs. Case, hyphens and underscores do not count, so any spelling of a name works.
import { propertyOf } from "./theme.js";
import { state } from "./state.js";

const fold = (text) => text.toLowerCase().replace(/[-_]/g, "");

/** The words of a query, without the `var(` or `AcmeTokens.` of a pasted name. */
const termsOf = (query) => fold(query.replace(/\b(var|hsl|rgb)\(|\S+Tokens\.|[(){}]/g, " ")).split(/\s+/).filter(Boolean);

const hasAll = (text, terms) => terms.every((term) => text.includes(term));
const shortText = (token) => (token.shortText ??= fold(`${token.name} ${token.constant ?? ""} ${propertyOf(token)} ${token.values}`));

function fullText(token) {
  const { type, kind, description, waiver, deprecation } = token.member;
  const marks = [waiver && `waived ${waiver}`, deprecation !== undefined && `deprecated ${deprecation}`];
  return (token.fullText ??= fold([shortText(token), type, kind, description, ...marks].filter(Boolean).join(" ")));
}

export function findTokens(all) {
  const terms = termsOf(state.query);
  return terms.length ? all.filter((token) => hasAll(fullText(token), terms)) : all;
}

export function findByText(all, textOf) {
  const terms = termsOf(state.query);
  return terms.length ? all.filter((item) => hasAll(fold(textOf(item)), terms)) : all;
}

/** A word may be on either side of a pair, unless the query has the form `muted on card`. */
export function findPairs(all) {
  const [terms, behind] = state.query.split(/\s+on\s+/i).map(termsOf);
  if (behind) return all.filter((pair) => hasAll(shortText(pair.front), terms) && hasAll(shortText(pair.back), behind));
  return all.filter((pair) => terms.every((term) => shortText(pair.front).includes(term) || shortText(pair.back).includes(term)));
}
