// Follows the user's file, and whether this page may save.
import { get, hasKey } from "./api.js";
import { checkKept } from "./drafts.js";
import { adopt } from "./replay.js";
import { state, update } from "./store.js";

const INTERVAL = 400;
const FORBIDDEN = 403;

/** The revision of a studio that has no file. */
const NO_FILE = 0;

let turn = Promise.resolve();

/** Runs one task at a time, so that the page never takes its own save for someone else's change. */
export function inTurn(task) {
  const result = turn.then(task);
  turn = result.catch(() => {});
  return result;
}

export async function catchUp() {
  const status = hasKey() && (await get("owner/status").catch((error) => (error.status === FORBIDDEN ? null : Promise.reject(error))));
  if (status?.folder !== state.owner?.folder) update({ owner: status ? { folder: status.folder } : null });
  if (status) await checkKept(status.drafts);
  const revision = await get("revision");
  if (revision !== NO_FILE && revision !== state.file?.revision) adopt(await get("file"));
}

export async function watch() {
  let offline = false;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, INTERVAL));
    try {
      await inTurn(catchUp);
      if (offline) update({ error: "", solved: null });
      offline = false;
    } catch ({ message }) {
      offline = true;
      update({ error: message });
    }
  }
}
