// A card for each role, which is a surface, container, content or scrim with all of its tokens.
import { byProminence, cssName, groupBy, pairsIn, tokens } from "./theme.js";
import { paint, state, valueOf } from "./state.js";
import { h, number } from "./dom.js";
import { findTokens } from "./search.js";
import { copy } from "./copy.js";
import { chip } from "./tokens.js";
import { behindOf, pairSpecimen } from "./pairs.js";
import { textOn } from "./scenes.js";

const MOST_VARIANTS = 8;

const roleTokens = groupBy(tokens.filter((token) => token.member.role).sort(byProminence), (token) => token.member.kind);
const pairsByFront = [];

/** A token's pair with the most prominent of its backgrounds. */
function usualPair(token) {
  const pairs = (pairsByFront[state.mode.index] ??= groupBy(pairsIn(state.mode), (pair) => pair.front)).get(token);
  return pairs?.reduce((best, pair) => (byProminence(pair.back, best.back) < 0 ? pair : best));
}

/** A role as it is used: content on its background, and a container with its label. */
function roleSpecimen(token) {
  const { kind } = token.member;
  const pair = usualPair(token);
  if (pair && kind === "CONTENT") return pairSpecimen(pair, "Aa");
  if (!pair || kind !== "CONTAINER") return chip(token);
  const [label] = textOn(token);
  return h("div.proof", { style: { "background-color": behindOf(pair) }, "aria-hidden": "true" },
    h("span.pill", { style: { "background-color": paint(token), color: label && paint(label.front) } }, label && "Aa"));
}

const copyName = (token, ...label) =>
  h("button.variant", { type: "button", title: `Copy ${cssName(token)}, which is ${valueOf(token)}`, onclick: () => copy(cssName(token)) }, label);

function variantButton(token, first) {
  const stem = token.name.startsWith(`${first.name}-`) ? `${first.name}-` : "";
  return copyName(token, chip(token), h("span", stem && h("span.unseen", stem), token.name.slice(stem.length)));
}

function roleCard([first, ...variants]) {
  const { description } = first.member;
  return h("li.tile.role",
    roleSpecimen(first),
    copyName(first, h("b.name", first.name), " ", h("code", valueOf(first))),
    description && h("p.aside", description),
    variants.length > 0 && h("div.variants",
      variants.slice(0, MOST_VARIANTS).map((token) => variantButton(token, first)),
      variants.length > MOST_VARIANTS && h("a", { href: "#tokens" }, `${number(variants.length - MOST_VARIANTS)} more in Tokens`)));
}

export const roleSection = (title, kind, note) => ({
  title,
  note,
  layout: "cards.roles",
  items: [...groupBy(findTokens(roleTokens.get(kind) ?? []), (token) => token.member).values()],
  size: (role) => role.length,
  draw: roleCard,
  page: 30,
});
