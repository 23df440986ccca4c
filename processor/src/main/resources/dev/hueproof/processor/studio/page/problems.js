// The failures of the draft with their fixes, and the compiler's errors in the file.
import { TAB_OF } from "./axes.js";
import { h } from "./dom.js";
import { itemAt, openRow } from "./items.js";
import { tabOf } from "./methods.js";
import { saveCards } from "./save-view.js";
import { commit, state } from "./store.js";

const MOST_NOTES = 50;

/** The fix that was applied last, with its failure and the place of its card. */
let applied = null;

export const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

export function problems() {
  const { view, file, error } = state;
  return h("aside.problems", { "aria-labelledby": "problems" },
    h("h2", { id: "problems", tabindex: -1 }, "Problems"),
    h("div.panel", null,
      saveCards(),
      error && h("div.problem", { role: "alert" }, h("p", null, error)),
      file?.errors.length > 0 && h("div.problem", { role: "alert" },
        h("h3", null, `${file.name} does not compile`),
        compileErrors(file.errors),
        view && !file.themes.length && h("p.quiet", null, "The preview shows the last version that could be read.")),
      view && h("div.cards", null, cards(view.failures)),
      view && !view.failures.length && !error && !file?.errors.length && allClear(view),
      view?.notes.length > 0 && h("details.notes", null,
        h("summary", null, count(view.notes.length, "note")),
        h("ul", null, view.notes.slice(0, MOST_NOTES).map((note) => h("li", null, note))))));
}

export const compileErrors = (errors) => errors.map(({ place, message }) => h("p.diagnostic", null, h("strong", null, place), " ", message));

function allClear({ pairs, modes, tokens }) {
  const waived = tokens.filter(({ isWaived, tightest }) => isWaived && tightest.some(({ passes }) => !passes));
  return h("div.clear", null,
    h("h3", null, waived.length ? "Nothing fails but what is waived" : "Every pair is readable"),
    h("p", null, `${count(pairs, "pair")} measured in ${count(modes.length, "mode")}.`),
    waived.length > 0 && h("p", null, `Waived: ${waived.map(({ name }) => name).join(", ")}.`));
}

/** A card whose fix was applied stays until the next edit, so that its button keeps the focus. */
function cards(failures) {
  if (!applied || ![state.draft, state.solved].includes(applied.fix.draft)) return failures.map(card);
  const others = failures.filter(({ id }) => id !== applied.failure.id);
  const isUncured = state.solved === applied.fix.draft && others.length < failures.length;
  if (isUncured) return failures.map(card);
  const above = others.filter(({ id }) => applied.above.includes(id));
  return [above.map(card), fixedCard(applied), others.filter((each) => !above.includes(each)).map(card)];
}

function card(failure) {
  const { id, place, tag, site, messages: [first, ...rest] } = failure;
  return h("div.problem", { key: id, "data-problem": id },
    h("h3", null, h("button.link", { onclick: () => goTo(site) }, place), h("span.tag.bad", null, tag.toLowerCase())),
    h("div", null, message(first), rest.length > 0 && h("details", null, h("summary", null, `${rest.length} more`), rest.map(message))),
    fixButton(failure, state.fixes.get(id)));
}

/** Has its button where `card` does, so that a redraw keeps that element. */
const fixedCard = ({ failure, fix }) =>
  h("div.fixed", { key: failure.id },
    h("h3", null, failure.place, h("span.tag", null, "fixed")),
    false,
    h("button.status", { "aria-disabled": true }, fix.label));

/** Shows a message, with a coloured dot beside each hex colour in it. */
const message = (text) =>
  h("p", null, text.split(/(#[\da-f]{6}(?:[\da-f]{2})?\b)/).map((part, i) => (i % 2 ? h("span.hex", { style: { "--dot": part } }, part) : part)));

function fixButton(failure, fix) {
  if (fix === null) return h("p.quiet", null, "No single change cures this.");
  if (!fix) return h("button.status", { "aria-disabled": true }, "Looking for a fix…");
  const onclick = () => {
    const ids = state.view.failures.map(({ id }) => id);
    applied = { failure, fix, above: ids.slice(0, ids.indexOf(failure.id)) };
    commit(fix.draft, `Applied: ${fix.label}.`);
  };
  return h("button.primary.fix", { onclick }, fix.label, fix.cures > 1 && ` (cures ${fix.cures} problems)`);
}

function goTo(site) {
  const { method, annotation } = site;
  const { annotations, methods } = state.view.source;
  const kind = methods.find(({ name }) => name === method)?.annotations[0]?.type;
  const tab = method ? tabOf(kind) : (TAB_OF[annotations[annotation].type] ?? "Theme");
  openRow(tab, itemAt(site));
}
