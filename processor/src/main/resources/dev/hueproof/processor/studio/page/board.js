// A preview that suits any theme: each entity is drawn on the backgrounds that it is proven on.
import { h } from "./dom.js";

/** A theme can have thousands of tokens. The Tokens tab finds the rest. */
const MOST_SURFACES = 6;
const MOST_ON_EACH = [16, 3, 1];
const MOST_METHODS = 48;
const LONGEST_LABEL = 20;

export function board({ source, tokens, modes }, mode) {
  const kinds = new Map(source.methods.map(({ name, annotations }) => [name, annotations[0]?.type]));
  const children = Map.groupBy(tokens.flatMap((token) => token.on.map((parent) => ({ parent, token }))), ({ parent }) => parent);
  const on = (parent, depth) => {
    const all = (children.get(parent.name) ?? []).map(({ token }) => token);
    return spread(all, MOST_ON_EACH[depth] ?? 0).map((token) => draw(token, depth + 1));
  };
  const draw = (token, depth) => {
    const color = token.values[mode];
    if (kinds.get(token.method) === "Container") {
      const inside = on(token, depth);
      return h("span.board-fill", { title: token.name, class: !inside.length && "bare", style: { background: color } }, inside);
    }
    return token.isText
      ? h("span", { title: token.name, style: { color } }, token.name.length > LONGEST_LABEL ? token.method : token.name)
      : h("span.board-fill.bare", { title: token.name, style: { border: `2px solid ${color}` } });
  };
  const surfaces = tokens.filter(({ method }) => kinds.get(method) === "Surface").slice(0, MOST_SURFACES);
  const { background, isDark } = modes[mode];
  return h("div.board", { style: { background, color: isDark ? "#fff" : "#000" } },
    !surfaces.length && "Add a surface to see something here.",
    surfaces.map((surface) => h("div", null,
      h("div.board-name", null, surface.name),
      h("div.board-surface", { style: { background: surface.values[mode] } }, on(surface, 0)))));
}

/** Picks one token of each method before any others, so that no single entity fills the board. */
function spread(tokens, most) {
  const firsts = new Set([...Map.groupBy(tokens, ({ method }) => method).values()].map(([first]) => first));
  const room = most && Math.max(most, Math.min(firsts.size, MOST_METHODS));
  const picked = new Set([...firsts, ...tokens.filter((token) => !firsts.has(token))].slice(0, room));
  return tokens.filter((token) => picked.has(token)).sort((a, b) => b.isText - a.isText);
}
