// The theme in each of its modes, side by side.
import { simulate, visionNote, visions } from "../../export/report/vision.js";
import { board } from "./board.js";
import { h } from "./dom.js";
import { words } from "./hints.js";
import { failingIn, specimen } from "./parts.js";
import { count } from "./problems.js";
import { hasRoles, sample } from "./sample.js";
import { state, update } from "./store.js";

let last = { inputs: [] };

/** Reuses the last preview until the solution changes, which halves the redraws during a drag. */
export function previewTab() {
  const inputs = [state.view, state.mode, state.specimen, state.vision];
  if (inputs.some((input, i) => input !== last.inputs[i])) last = { inputs, content: preview(state.view) };
  return last.content;
}

function preview(view) {
  const isStandard = hasRoles(view);
  const draw = isStandard && state.specimen === "Components" ? sample : board;
  const only = view.modes.some(({ name }) => name === state.mode) ? state.mode : "";
  return [
    h("div.toolbar", null,
      h("select", { "aria-label": "Modes to show", value: only, onchange: ({ target }) => update({ mode: target.value }) },
        h("option", { value: "" }, "All modes"),
        view.modes.map(({ name }) => h("option", { value: name }, name))),
      h("select", { "aria-label": "Vision", value: state.vision, onchange: ({ target }) => update({ vision: target.value }) },
        Object.keys(visions).map((name) => h("option", { value: name }, visions[name] ? words(name) : "Typical vision"))),
      isStandard && h("div.segments", { role: "group", "aria-label": "What to show" },
        ["Components", "Entities"].map((name) => h("button", { "aria-pressed": state.specimen === name, onclick: () => update({ specimen: name }) }, name)))),
    h("p.hint", { id: "preview-hint" }, "Click a part to edit its role, or use the arrow keys and Enter. ", visions[state.vision] && visionNote(state.vision)),
    h("div.modes", { class: !only && "several" }, view.modes.map(({ name }, i) => (!only || only === name) && figure(view, i, draw))),
  ];
}

function figure(view, mode, draw) {
  const { name, level } = view.modes[mode];
  const failing = failingIn(view, mode);
  return h("figure", { "data-mode": name },
    h("figcaption", null, name, h("span.tag", null, level), failing.size > 0 && h("span.tag.bad", null, count(failing.size, "failing pair"))),
    specimen(`The theme in mode ${name}`, draw(view, mode, failing, (css) => simulate(css, state.vision))));
}
