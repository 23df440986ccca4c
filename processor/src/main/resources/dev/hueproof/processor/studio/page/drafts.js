// Has the server keep unsaved edits, and brings them back in a later tab.
//
// A kept draft never changes: an edit keeps a new one and drops the one before. So two tabs that
// start from the same draft each end with their own, and neither can drop the other's later work.
import { canLast, get, postLasting } from "./api.js";
import { isEdited, isSameDraft, replayed, themeOf } from "./replay.js";
import { commit, opened, state, subscribe, update } from "./store.js";

const VERSION = 1;
const IN_TAB = "hueproof-tab";

/** The least time between two writes during a drag, in milliseconds. */
const PAUSE = 250;

/** This tab's draft, as it is kept. Its `origin` has the draft that the edits were made to. */
let current = null;
/** Ids: of the drafts that the server has, of those that it may have, and of those that it should drop. */
const kept = new Set();
const sent = new Set();
const outdated = new Set();
let isSending = false;
let hasReadOthers = false;

const unkept = () => [current, ...state.otherDrafts].filter((each) => each?.isEdited && !kept.has(each.id));

const change = () => ({ time: Date.now(), keep: Object.fromEntries(unkept().map((each) => [each.id, JSON.stringify(each)])), drop: [...outdated] });

/** Follows the state. */
export function keepDraft() {
  const { draft, conflicts } = state;
  if (!draft || (draft === current?.draft && conflicts === current.conflicts)) return;
  if (current?.origin.file && themeOf(current.origin) !== themeOf(opened().origin)) setAside();
  if (current) retire(current);
  current = { version: VERSION, id: crypto.randomUUID(), time: Date.now(), origin: opened().origin, draft, conflicts, isEdited: isEdited() };
  tidyOthers();
  try {
    sessionStorage.setItem(IN_TAB, JSON.stringify(current));
  } catch {
    // Storage may be off or full. A reload then takes the newest draft that the server has.
  }
  sendInTurn();
}

function retire({ id }) {
  if (sent.delete(id)) outdated.add(id);
  kept.delete(id);
}

/** Leaves this tab's edits among the other drafts, before it turns to something else. */
function setAside() {
  if (current?.isEdited) update({ otherDrafts: [current, ...state.otherDrafts] });
  current = null;
}

/** Forgets the other drafts whose edits the file or this tab now has. */
function tidyOthers() {
  for (const other of state.otherDrafts) {
    const now = replayed(other);
    const isShown = now?.draft.document === state.draft.document && isSameDraft(now.draft, state.draft);
    if (isShown && now.conflicts.length) update({ conflicts: [...state.conflicts, ...now.conflicts] });
    // Sharing the id leaves no copy behind when the tab that made the draft moves on.
    if (isShown && now.isEdited && other.draft.document === state.draft.document && !sent.has(current.id)) {
      current = { ...current, id: other.id, time: other.time };
      unlist(other);
    } else if (isShown || now?.isEdited === false) discard(other);
  }
}

const unlist = (other) => update({ otherDrafts: state.otherDrafts.filter((each) => each !== other) });

export function discard(other) {
  retire(other);
  unlist(other);
  queueMicrotask(sendInTurn);
}

export function openOther(other) {
  setAside();
  bringBack(other);
}

function bringBack(record) {
  const { draft, conflicts } = replayed(record);
  commit(draft, record.isEdited ? "Your unsaved edits are back. Undo drops them." : "");
  update({ conflicts });
}

async function send() {
  const request = change();
  const ids = Object.keys(request.keep);
  if (!state.owner || (!ids.length && !request.drop.length)) return false;
  ids.forEach((id) => sent.add(id));
  try {
    await postLasting("owner/drafts", request);
    ids.filter((id) => sent.has(id)).forEach((id) => kept.add(id));
    request.drop.forEach((id) => outdated.delete(id));
    if (state.keepError) update({ keepError: "" });
    return true;
  } catch ({ message }) {
    if (message !== state.keepError) update({ keepError: message });
    return false;
  }
}

async function sendInTurn() {
  if (isSending) return;
  isSending = true;
  while (await send()) await new Promise((resolve) => setTimeout(resolve, PAUSE));
  isSending = false;
}

/** Takes the ids that the server has. If another tab dropped what this one shows, it is kept again. */
export async function checkKept(ids) {
  if (!hasReadOthers) await readOthers();
  if (current && !ids.includes(current.id)) kept.delete(current.id);
  sendInTurn();
}

async function readOthers() {
  const known = [current, ...state.otherDrafts].map((each) => each?.id);
  const others = (await get("owner/drafts")).map(parse).filter((each) => each && !known.includes(each.id));
  others.forEach(({ id }) => [kept, sent].forEach((ids) => ids.add(id)));
  update({ otherDrafts: [...state.otherDrafts, ...others].sort((a, b) => b.time - a.time) });
  hasReadOthers = true;
  if (current) tidyOthers();
}

/** A draft that is damaged, or is from a later release, is left alone. */
function parse(text) {
  try {
    const record = JSON.parse(text);
    isSameDraft(record.draft, record.origin.base);
    return record.version === VERSION ? record : null;
  } catch {
    return null;
  }
}

function fromBeforeReload() {
  try {
    return parse(sessionStorage.getItem(IN_TAB));
  } catch {
    return null;
  }
}

/** Opens the first theme as soon as there is one, with this tab's edits or else the newest that were kept. */
export async function openFirstDraft(starters) {
  const own = fromBeforeReload();
  if (!state.file || [own, ...state.otherDrafts].some((each) => each?.origin.starter)) await starters;
  const first = () => (state.file ? state.file.themes[0] : state.starters[0].theme);
  if (!first()) await new Promise((resolve) => subscribe(() => first() && resolve()));
  commit(first().draft);
  const others = state.otherDrafts.filter(({ origin }) => origin.file === state.file?.id);
  const chosen = [own, ...others].find((each) => each && replayed(each)?.isEdited);
  if (chosen) bringBack(chosen);
  else if (own && !own.isEdited && themeOf(own.origin) && themeOf(own.origin) !== first()) bringBack(own);
}

addEventListener("visibilitychange", () => document.hidden && send());
addEventListener("pagehide", send);
addEventListener("beforeunload", (event) => {
  const willArrive = state.owner && !state.keepError && canLast(change());
  if (unkept().some(({ draft }) => draft !== state.downloaded) && !willArrive) event.preventDefault();
  send();
});
