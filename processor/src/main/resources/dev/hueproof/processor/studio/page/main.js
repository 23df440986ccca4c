// Starts the page.
import { get } from "./api.js";
import { patch } from "./dom.js";
import { keepDraft, openFirstDraft } from "./drafts.js";
import { page } from "./page.js";
import { save } from "./save.js";
import { follow } from "./solver.js";
import { redo, remember, subscribe, undo, update } from "./store.js";
import { catchUp, watch } from "./watch.js";

subscribe(follow);
subscribe(keepDraft);
subscribe(() => patch(document.getElementById("studio"), page()));
update({});

addEventListener("keydown", (event) => {
  const action = { z: event.shiftKey ? redo : undo, y: redo, s: save }[event.key?.toLowerCase()];
  if (!action || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (action !== save && event.target.hasAttribute("data-own-undo")) return;
  event.preventDefault();
  action();
});

async function loadStarters() {
  const starters = await get("starters");
  starters.forEach(({ title, theme }) => remember(theme, { starter: title }));
  update({ starters });
}

try {
  const setup = await get("setup");
  update({ setup });
  await catchUp();
  const starters = loadStarters();
  watch();
  await Promise.all([starters, openFirstDraft(starters)]);
} catch ({ message }) {
  update({ error: message });
}
