// A preview that suits any theme: each entity is drawn on the backgrounds that it is proven on.
import { h } from "./dom.js";
import { part } from "./parts.js";

/** A theme can have thousands of tokens. The Tokens tab finds the rest. */
const MOST_SURFACES = 6;
const MOST_ON_EACH = [16, 3, 1];
const MOST_METHODS = 48;
const LONGEST_LABEL = 20;

export function board({ source, tokens, modes }, mode, failing, seen) {
  const kinds = new Map(source.methods.map(({ name, annotations }) => [name, annotations[0]?.type]));
  const children = Map.groupBy(tokens.flatMap((token) => token.on.map((parent) => ({ parent, token }))), ({ parent }) => parent);
  const on = (parent, depth) => {
    const all = (children.get(parent.name) ?? []).map(({ token }) => token);
    const failingFirst = all.toSorted((a, b) => !failing.find(a.name, parent.name) - !failing.find(b.name, parent.name));
    const shown = spread(failingFirst, MOST_ON_EACH[depth] ?? 0);
    return all.filter((token) => shown.has(token)).sort((a, b) => b.isText - a.isText).map((token) => draw(token, parent, depth + 1));
  };
  const draw = (token, parent, depth) => {
    const color = seen(token.values[mode]);
    const facts = { token: token.name, failing: failing.find(token.name, parent?.name) };
    const kind = kinds.get(token.method);
    if (kind === "Surface" || kind === "Container") {
      const inside = on(token, depth);
      const look = kind === "Surface" ? "board-surface" : inside.length ? "board-fill" : "board-fill bare";
      return h("span", { ...part({ ...facts, isGroup: inside.length > 0 }), class: look, style: { background: color } }, inside);
    }
    const text = token.name.length > LONGEST_LABEL ? token.method : token.name;
    return token.isText
      ? h("span", { ...part({ ...facts, text }), style: { color } }, text)
      : h("span.board-fill.bare", { ...part(facts), style: { border: `2px solid ${color}` } });
  };
  const surfaces = tokens.filter(({ method }) => kinds.get(method) === "Surface").slice(0, MOST_SURFACES);
  const { background, isDark } = modes[mode];
  return h("div.board", { style: { background: seen(background), color: isDark ? "#fff" : "#000" } },
    !surfaces.length && "Add a surface to see something here.",
    surfaces.map((surface) => h("div", null, h("div.board-name", null, surface.name), draw(surface, null, 0))));
}

/** Picks one token of each method before any others, so that no single entity fills the board. */
function spread(tokens, most) {
  const firsts = new Set([...Map.groupBy(tokens, ({ method }) => method).values()].map(([first]) => first));
  const room = most && Math.max(most, Math.min(firsts.size, MOST_METHODS));
  return new Set([...firsts, ...tokens.filter((token) => !firsts.has(token))].slice(0, room));
}
