// The theme in each of its modes, side by side.
import { board } from "./board.js";
import { h } from "./dom.js";
import { hasRoles, sample } from "./sample.js";
import { state, update } from "./store.js";

let last = {};

/** Reuses the last preview until the solution changes, which halves the redraws during a drag. */
export function previewTab() {
  const { view, mode, specimen } = state;
  if (view !== last.view || mode !== last.mode || specimen !== last.specimen) last = { view, mode, specimen, content: preview(view) };
  return last.content;
}

function preview(view) {
  const isStandard = hasRoles(view);
  const draw = isStandard && state.specimen === "Sample" ? sample : board;
  const only = view.modes.some(({ name }) => name === state.mode) ? state.mode : "";
  return [
    h("div.toolbar", null,
      h("select", { "aria-label": "Modes to show", value: only, onchange: ({ target }) => update({ mode: target.value }) },
        h("option", { value: "" }, "All modes"),
        view.modes.map(({ name }) => h("option", { value: name }, name))),
      isStandard && h("div.segments", { role: "group", "aria-label": "What to show" },
        ["Sample", "Entities"].map((name) => h("button", { "aria-pressed": state.specimen === name, onclick: () => update({ specimen: name }) }, name)))),
    h("div.modes", null, view.modes.map(({ name, level }, i) => (!only || only === name) &&
      h("figure", { "data-mode": name },
        h("figcaption", null, name, h("span.tag", null, level)),
        h("div.specimen", { role: "img", "aria-label": `The theme in mode ${name}` }, draw(view, i))))),
  ];
}
