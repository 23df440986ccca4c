// Starts the page.
import { get } from "./api.js";
import { patch } from "./dom.js";
import { page } from "./page.js";
import { follow } from "./solver.js";
import { commit, keptDraft, redo, remember, state, subscribe, undo, update } from "./store.js";
import { loadFile, watch } from "./watch.js";

subscribe(follow);
subscribe(() => patch(document.getElementById("studio"), page()));
update({});

addEventListener("keydown", (event) => {
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key?.toLowerCase()];
  if (!action || !(event.ctrlKey || event.metaKey) || event.altKey || event.target.hasAttribute("data-own-undo")) return;
  event.preventDefault();
  action();
});

async function loadStarters() {
  const starters = await get("starters");
  starters.forEach(({ theme }) => remember(theme));
  update({ starters });
}

try {
  const setup = await get("setup");
  update({ setup });
  if (setup.hasFile) await loadFile();
  const starters = loadStarters();
  const kept = keptDraft();
  if (!setup.hasFile || (kept && !state.documents.has(kept.document))) await starters;
  const first = setup.hasFile ? state.file.themes[0] : state.starters[0].theme;
  if (first) commit(first.draft);
  const isEdited = JSON.stringify(kept) !== JSON.stringify(first?.draft);
  if (isEdited && state.documents.has(kept?.document)) commit(kept, "Your edits from before the reload are back.");
  if (setup.hasFile) watch();
  await starters;
} catch ({ message }) {
  update({ error: message });
}
