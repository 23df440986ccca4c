// The list of every token, and the parts of a token that other views show too.
import { byProminence, cssName, inMode, javaName, tokens } from "./theme.js";
import { paint, state, valueOf } from "./state.js";
import { badge, h, words } from "./dom.js";
import { findTokens } from "./search.js";
import { copyButton } from "./copy.js";

const GLYPHS = {
  LENGTH: "↔", NUMBER: "#", INTEGER: "#", DURATION: "ms", EASING: "∫", TRANSITION: "ms",
  FONT_STACK: "Aa", FONT_WEIGHT: "Aa", TEXT_STYLE: "Aa", SHADOW: "❏", BORDER: "□", LINE: "┄",
};

/** A colour or a gradient, over a chequerboard that shows its transparency. */
export const chip = (token) => h("span.chip", h("span", { style: { background: paint(token) } }));

export const names = (token) => h("div.names", copyButton(javaName(token)), copyButton(cssName(token)));

/** The value in this mode, what it refers to, and what it becomes under each variation. */
export function valueLines(token) {
  const alias = token.aliases && inMode(token.aliases, state.mode);
  return h("div.values",
    copyButton(valueOf(token)),
    alias && h("p.aside", `Same as ${alias}`),
    token.cases?.map(([when, values]) => h("p.aside", `${words(when)}: ${inMode(values, state.mode)}`)));
}

export function about(token) {
  const { description, waiver, deprecation } = token.member;
  return h("div.about",
    h("p.name", token.name),
    description && h("p.aside", description),
    waiver && h("p.aside", badge("Waived", "warn"), " ", waiver),
    deprecation !== undefined && h("p.aside", badge("Deprecated", "warn"), " ", deprecation));
}

function tokenRow(token) {
  const glyph = GLYPHS[token.member.type];
  const icon = glyph ? h("span.glyph", { "data-glyph": glyph, "aria-hidden": "true" }) : chip(token);
  return h("li.token", icon, about(token), valueLines(token), names(token));
}

const rolesFirst = [...tokens].sort(byProminence);

export const tokensView = {
  id: "tokens",
  title: "Tokens",
  intro: () => "Every token with its value and its names in Java and CSS. Click any of them to copy it.",
  sections: () => [{ layout: "rows", items: findTokens(rolesFirst), draw: tokenRow, page: 100 }],
};
