// Saves the draft into the file.
import { post } from "./api.js";
import { focusSoon } from "./dom.js";
import { adopt, isEdited, openConflicts } from "./replay.js";
import { opened, state, update } from "./store.js";
import { catchUp, inTurn } from "./watch.js";

/** Why this page cannot save its draft at all, if it cannot. */
export function obstacle() {
  const { owner, file, draft } = state;
  if (!owner) return "This page lacks the key that lets it save and keep drafts. Paste the whole address that the running studio printed, with #key=, into this tab. Your edits stay.";
  if (!file || !draft) return "";
  if (opened().isStarter) return `This studio writes only ${file.name}. Download this theme, or go back with Undo.`;
  if (file.isMissing) return `${file.name} is no longer there.`;
  if (!file.themes.some((theme) => theme.draft.document === draft.document)) return `${file.name} cannot be read as it is now. Correct it, and your edits will be applied to it.`;
  return file.isReadOnly ? `${file.name} is read-only.` : "";
}

/** A new theme is named first, because its interface keeps the name once it has a file. */
export function save() {
  if (state.draft && !state.file && !obstacle() && !state.isNaming) {
    update({ isNaming: true });
    focusSoon("save-name");
    return;
  }
  write("owner/save", () => obstacle() || openConflicts().length);
}

/** Writes the file again after it was deleted. */
export const restore = () => write("owner/restore", () => openConflicts().length);

async function write(route, isHeldUp) {
  if (!state.draft || state.isSaving) return;
  update({ isSaving: true, saveError: "" });
  try {
    await inTurn(async () => {
      await catchUp();
      if (isHeldUp()) {
        update({ notice: "Nothing was saved." });
        focusSoon("save-cards");
      } else if (!state.file || state.file.isMissing || isEdited()) {
        const { draft } = state;
        const file = await post(route, draft);
        adopt(file, draft);
        if (document.activeElement.closest("#save-cards")) focusSoon("save");
        update({ isNaming: false, notice: `Saved ${file.name}.${state.view?.failures.length ? " It will not compile until its problems are fixed." : ""}` });
      }
    });
  } catch ({ message }) {
    update({ saveError: message.replace(/^cannot/, "Cannot"), notice: "Nothing was saved." });
    focusSoon(state.isNaming ? "save-name" : "save-cards");
  }
  update({ isSaving: false });
}
