// The page's state, and the history of the draft.
import { heldControl, release } from "./dom.js";

const MOST_UNDONE = 500;

export const state = {
  setup: null,
  starters: [],
  file: null,
  /** Each document that a draft may refer to, by its id. */
  documents: new Map(),
  draft: null,
  past: [],
  future: [],
  /** The paths of edits that clash with a change in the file, until the user has chosen. */
  conflicts: [],
  /** What the server tells a page that has its key. Null if this page cannot save. */
  owner: null,
  /** Unsaved edits that this tab is not showing. */
  otherDrafts: [],
  /** The draft that was last downloaded, which closing the tab cannot lose. */
  downloaded: null,
  isNaming: false,
  isSaving: false,
  saveError: "",
  keepError: "",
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

/** An origin says which starter, or which theme of which file, a document is. It is kept with a draft. */
export const remember = (theme, origin) => state.documents.set(theme.draft.document, { ...theme, origin: { ...origin, base: theme.draft } });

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

/** Shows a draft with the given steps before and after it. */
export function moveInHistory(draft, past, future) {
  release();
  gesture = null;
  show(draft, { past, future, notice: "" });
}

function show(draft, changes) {
  update({ draft, fixes: new Map(), saveError: "", ...changes });
}
