// The parts of a preview. Each opens its role in the editor, and is marked if a pair that it shows fails.
import { h } from "./dom.js";
import { methodsOf } from "./draft.js";
import { openRow } from "./items.js";
import { tabOf } from "./methods.js";
import { state, update } from "./store.js";

/** Looks up a mode's failing pairs by the names of their two tokens. */
export function failingIn({ failingPairs }, mode) {
  const failing = failingPairs.filter((each) => each.mode === mode).map(({ token, pair }) => ({ token, ...pair }));
  const byNames = new Map(failing.map((pair) => [`${pair.token} ${pair.on}`, pair]));
  return { size: failing.length, find: (token, on) => byNames.get(`${token} ${on}`) };
}

/**
 * The attributes of a part that is painted with `token`. If it has a `failing` pair, it opens that pair's
 * token instead. One that holds other parts is a group, since a button cannot hold buttons.
 */
export function part({ token, failing, text = "", isGroup }) {
  const title = failing ? `${failing.token} on ${failing.on} is ${failing.reading}, and needs ${failing.needs}` : token;
  return {
    role: isGroup ? "group" : "button",
    tabindex: -1,
    title,
    "aria-label": text && text !== title ? `${text}: ${title}` : title,
    "data-token": failing?.token ?? token,
    "data-fails": failing?.reading,
  };
}

/** One stop for the Tab key, inside which the arrow keys move from part to part. */
export const specimen = (label, content) =>
  h("div.specimen", { role: "group", tabindex: 0, "aria-label": label, "aria-describedby": "preview-hint", onclick: ({ target }) => edit(target), onkeydown }, content);

function onkeydown(event) {
  const parts = [...event.currentTarget.querySelectorAll("[data-token]")];
  const at = parts.indexOf(event.target);
  const [before, after] = [Math.max(at, 0) - 1, (at + 1) % parts.length];
  const to = { ArrowLeft: before, ArrowUp: before, ArrowRight: after, ArrowDown: after, Home: 0, End: -1 }[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (to !== undefined) parts.at(to)?.focus();
  else if (at >= 0 && (event.key === "Enter" || event.key === " ")) edit(event.target);
  else return;
  event.preventDefault();
}

function edit(element) {
  const name = element.closest("[data-token]")?.dataset.token;
  const token = state.view.tokens.find((each) => each.name === name);
  if (!token) return;
  const method = methodsOf("Surface", "Container", "Content", "Scrim", "Palette", "Token").find((each) => each.name === token.method);
  if (method) openRow(tabOf(method.annotations[0].type), method.name);
  else update({ notice: `${name} is imported, so it is edited in its own file.` });
}
