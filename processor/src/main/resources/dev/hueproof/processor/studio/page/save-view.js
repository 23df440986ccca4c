// The Save button, whether the theme is saved, and the cards for what stands in the way.
import { focusSoon, h } from "./dom.js";
import { discard, openOther } from "./drafts.js";
import { differences } from "./merge.js";
import { isEdited, keepMine, openConflicts, themeOf, useTheirs } from "./replay.js";
import { obstacle, restore, save } from "./save.js";
import { commit, opened, state, update } from "./store.js";

const isUnsaved = () => isEdited() || opened().isStarter || state.file.isMissing;

export const saveButton = () =>
  h("button.primary", { id: "save", disabled: !state.draft, "aria-keyshortcuts": "Control+S", onclick: save }, "Save");

export function saveStatus() {
  const [kind, text] = state.draft ? status() : [];
  return h("span.save-status", { role: "status", class: kind }, text);
}

function status() {
  const conflicts = openConflicts().length;
  if (state.isSaving) return ["unsaved", "Saving…"];
  if (conflicts) return ["blocked", conflicts === 1 ? "1 conflict" : `${conflicts} conflicts`];
  if (!isUnsaved()) return ["saved", "Saved"];
  if (obstacle()) return ["blocked", "Cannot save"];
  return ["unsaved", state.file ? "Unsaved edits" : "Not saved yet"];
}

export function saveCards() {
  const cards = state.draft ? [naming(), failure(), hindrance(), ...openConflicts().map(conflict), notKept(), ...state.otherDrafts.map(otherDraft)] : [];
  return h("div.save-cards", { id: "save-cards", tabindex: -1, role: "group", "aria-label": "Saving", hidden: !cards.some(Boolean) }, cards);
}

/** The button that was used goes away with its card, so the focus needs a new place. */
const thenFocus = (action) => () => {
  action();
  focusSoon(openConflicts().length ? "save-cards" : "save");
};

const failure = () => state.saveError && h("div.save-card.bad", { role: "alert" }, h("h3", null, "Not saved"), h("p", null, state.saveError));

function hindrance() {
  const canRestore = state.owner && state.file?.isMissing && !opened().isStarter;
  return obstacle() && h("div.save-card", null,
    h("h3", null, "Cannot save"),
    h("p", null, obstacle()),
    canRestore && h("button", { onclick: restore }, "Write it again"));
}

const notKept = () =>
  state.keepError && isEdited() && h("div.save-card.bad", { role: "alert" },
    h("h3", null, "Your latest edits are only in this tab"),
    state.keepError !== state.error && h("p", null, state.keepError));

function naming() {
  if (!state.isNaming || state.file || !state.owner) return false;
  const field = (id, key, label) =>
    h("label.field", null,
      h("span.caption", null, label),
      h("input.code", {
        id, type: "text", spellcheck: "false", autocomplete: "off", value: state.draft[key],
        oninput: ({ target }) => commit({ ...state.draft, [key]: target.value.trim() }),
        onkeydown: ({ key: pressed }) => ({ Enter: save, Escape: cancel })[pressed]?.(),
      }));
  const cancel = thenFocus(() => update({ isNaming: false, saveError: "" }));
  return h("div.save-card", { role: "group", "aria-label": "Save a new theme" },
    h("h3", null, "Save a new theme"),
    field("save-name", "typeName", "Name"),
    field("save-package", "packageName", "Java package"),
    h("p.quiet", null, `It goes into ${state.owner.folder}.`),
    h("div.row", null, h("button.primary", { onclick: save }, `Save ${state.draft.typeName}.java`), h("button", { onclick: cancel }, "Cancel")));
}

const side = (text) => (text === null ? h("span.quiet", null, "Not there") : h("code", { class: /^#[\da-f]{3,8}$/i.test(text) && "hex", style: { "--dot": text } }, text));

function conflict(each) {
  const choice = (title, text, label, choose) =>
    h("div.side", null, h("div.grow", null, h("p.quiet", null, title), side(text)), h("button", { onclick: thenFocus(() => choose(each)) }, label));
  return h("div.save-card.bad", { key: each.place, role: "group", "aria-label": `Conflict in ${each.place}` },
    h("h3", null, `Conflict in ${each.place}`),
    h("p", null, `This was changed both here and in ${state.file.name}. Choose one before you save.`),
    choice("Here", each.mine, "Keep mine", keepMine),
    choice("In the file", each.theirs, "Use the file's", useTheirs));
}

function otherDraft(other) {
  const { id, time, origin, draft } = other;
  const edits = differences(state.setup.keys, draft, origin.base);
  const when = new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
  return h("div.save-card", { key: id, role: "group", "aria-label": `Other edits to ${draft.typeName}` },
    h("h3", null, `Other unsaved edits to ${draft.typeName}`),
    !themeOf(origin) && h("p", null, "That theme is not in the file now."),
    h("details", null,
      h("summary", null, when),
      h("ul", null, edits.map(({ place, mine }) => h("li", null, `${place}: `, side(mine))))),
    h("div.row", null,
      themeOf(origin) && h("button", { onclick: thenFocus(() => openOther(other)) }, "Open"),
      h("button", { onclick: thenFocus(() => discard(other)) }, "Discard")));
}
