// What the editor's lists share: a row that opens, a form that adds one, and a filter.
import { focusSoon, h } from "./dom.js";
import { identity } from "./draft.js";
import { state, update } from "./store.js";

export const swatches = (colors) =>
  h("span.swatches", { "aria-hidden": true }, colors.map((color) => h("span", { style: { background: color } })));

/** Opens a row in one of the editor's tabs. */
function reveal(editorTab, id) {
  update({ editorTab, filter: "", open: { ...state.open, [editorTab]: id } });
}

/** Opens a row, brings it into view and gives it the focus. */
export function openRow(editorTab, id) {
  reveal(editorTab, id);
  requestAnimationFrame(() => {
    const head = document.getElementById(rowId(id));
    head?.scrollIntoView({ block: "start" });
    (head ?? document.getElementById("editorTab")).focus({ preventScroll: Boolean(head) });
  });
}

/** The id of the row that edits the place of a failure. */
export const itemAt = ({ method, annotation }) => method || `@${identity(state.view.source.annotations[annotation])}`;

/** `id` is a method's name, or "@" and an annotation's identity. */
export function item({ id, title, summary, colors = [], overrides, opensFirst, body }) {
  const chosen = state.open[state.editorTab];
  const isOpen = chosen === undefined ? Boolean(opensFirst) : chosen === id;
  const fails = state.view.failures.some(({ site }) => itemAt(site) === id);
  const onclick = () => update({ open: { ...state.open, [state.editorTab]: isOpen ? null : id } });
  return h("div.item", { key: id, "data-item": id },
    h("button.item-head", { id: rowId(id), "aria-expanded": isOpen, onclick },
      colors.length > 0 && swatches(colors),
      h("span.item-name", null, title),
      fails ? h("span.tag.bad", null, "Problem") : overrides && h("span.tag", null, "Override"),
      h("span.item-summary", null, summary)),
    isOpen && h("div.item-body", null, body()));
}

const rowId = (id) => `row-${id.replaceAll(" ", "-")}`;

export function removeButton(label, remove) {
  const onclick = () => {
    remove();
    focusSoon("editorTab");
  };
  return h("button.link.removal", { onclick }, label);
}

/** `check` returns an error message for a bad name. `create` returns the id of the new row. */
export function addForm(noun, check, create, kinds) {
  const onsubmit = (event) => {
    event.preventDefault();
    const { title, kind } = event.target.elements;
    title.setCustomValidity(check(title.value.trim()) ?? "");
    if (!title.reportValidity()) return;
    reveal(state.editorTab, create(title.value.trim(), kind?.value));
    event.target.reset();
  };
  return h("form.row.add", { key: noun, novalidate: true, onsubmit },
    h("input", { type: "text", name: "title", "aria-label": `Name of a new ${noun}`, placeholder: `New ${noun}`, autocomplete: "off", "data-own-undo": true }),
    kinds && h("select", { name: "kind", "aria-label": `Kind of the new ${noun}` }, kinds.map((kind) => h("option", null, kind))),
    h("button", { "aria-label": `Add ${noun}` }, "Add"));
}

export const filterBox = (key, label) =>
  h("input.filter", {
    type: "search", "aria-label": label, placeholder: label, value: state[key], "data-own-undo": true,
    oninput: ({ target }) => update({ [key]: target.value }),
  });

export const matches = (key, name) => name.toLowerCase().includes(state[key].trim().toLowerCase());
