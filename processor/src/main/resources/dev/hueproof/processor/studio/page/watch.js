// Follows the user's file.
import { get } from "./api.js";
import { commit, opened, remember, state, update } from "./store.js";

const INTERVAL = 400;

export async function loadFile() {
  const file = await get("file");
  file.themes.forEach(remember);
  update({ file });
}

export async function watch() {
  let offline = false;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, INTERVAL));
    try {
      if ((await get("revision")) !== state.file.revision) await reload();
      if (offline) update({ error: "", solved: null });
      offline = false;
    } catch ({ message }) {
      offline = true;
      update({ error: message });
    }
  }
}

/** A save of the file is one step in the history, so undo brings back the edits made on the page. */
async function reload() {
  await loadFile();
  const { name, themes } = state.file;
  const theme = themes.find((each) => each.draft.typeName === state.draft?.typeName) ?? themes[0];
  if (!theme || theme.draft.document === state.draft?.document) return;
  const edited = state.draft && JSON.stringify(state.draft) !== JSON.stringify(opened().draft);
  commit(theme.draft, `Reloaded ${name}.${edited ? " Undo brings back the edits that you made here." : ""}`);
}
