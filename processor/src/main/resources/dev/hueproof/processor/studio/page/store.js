// The page's state, and the history of the draft.
import { heldControl, release } from "./dom.js";

const MOST_UNDONE = 500;
const KEPT = "hueproof-draft";

export const state = {
  setup: null,
  starters: [],
  file: null,
  /** Each document that a draft may refer to, by its id. */
  documents: new Map(),
  draft: null,
  past: [],
  future: [],
  /** The last solution, and the draft that the server last answered for. */
  view: null,
  solved: null,
  fixes: new Map(),
  output: null,
  error: "",
  notice: "",
  editorTab: "Design",
  stageTab: "Preview",
  open: {},
  filter: "",
  tokenFilter: "",
  mode: "",
  specimen: "Components",
  vision: "typical",
  formats: [],
  format: "CSS",
  exported: "",
};

const listeners = [];
let pending = false;
let gesture = null;
for (const type of ["change", "focusout"]) addEventListener(type, () => (gesture = null), true);

export const subscribe = (listener) => listeners.push(listener);

export function update(changes) {
  Object.assign(state, changes);
  if (pending) return;
  pending = true;
  queueMicrotask(() => {
    pending = false;
    listeners.forEach((listener) => listener());
  });
}

export const opened = () => state.documents.get(state.draft.document);
export const remember = (theme) => state.documents.set(theme.draft.document, theme);

/** Makes a draft the current one. All of one drag, or one run of typing, is one step to undo. */
export function commit(draft, notice = "") {
  const continues = gesture && gesture === heldControl();
  gesture = heldControl();
  const past = continues || !state.draft ? state.past : [...state.past, state.draft].slice(-MOST_UNDONE);
  show(draft, { past, future: [], notice });
}

export function undo() {
  if (state.past.length) moveInHistory(state.past.at(-1), state.past.slice(0, -1), [state.draft, ...state.future]);
}

export function redo() {
  if (state.future.length) moveInHistory(state.future[0], [...state.past, state.draft], state.future.slice(1));
}

function moveInHistory(draft, past, future) {
  release();
  gesture = null;
  show(draft, { past, future, notice: "" });
}

function show(draft, changes) {
  update({ draft, fixes: new Map(), ...changes });
  try {
    sessionStorage.setItem(KEPT, JSON.stringify(draft));
  } catch {
    // Storage may be off or full. The edits then last until the page is reloaded.
  }
}

/** The draft from before the page was reloaded. */
export function keptDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(KEPT));
  } catch {
    return null;
  }
}
