// Carries the page's edits over to a new version of the file, and keeps track of those that clash.
import { areEqual, differences, merge, take } from "./merge.js";
import { commit, moveInHistory, opened, remember, state, update } from "./store.js";

export const isSameDraft = (a, b) => areEqual(state.setup.keys, a, b);
export const isEdited = () => Boolean(state.draft) && !isSameDraft(state.draft, opened().draft);

/** The theme that an origin has become, if it is still there. */
export function themeOf({ starter, file, names, base }) {
  if (starter) return state.starters.find(({ title }) => title === starter)?.theme;
  if (file !== state.file?.id) return undefined;
  const named = (name) => state.file.themes.find(({ draft }) => draft.typeName === name);
  const added = state.file.themes.filter(({ draft }) => !names.includes(draft.typeName));
  const wasRenamed = added.length === 1 && names.filter((name) => !named(name)).length === 1;
  return named(base.typeName) ?? (wasRenamed ? added[0] : undefined);
}

/** A draft that was kept, replayed over its theme as that is now. Undefined if the theme is gone. */
export function replayed({ origin, draft, conflicts }) {
  const theme = themeOf(origin);
  if (!theme) return undefined;
  const result = merge(state.setup.keys, origin.base, draft, theme.draft);
  const { typeName, packageName } = theme.isStarter ? draft : theme.draft;
  const named = { ...result.draft, typeName, packageName };
  return { draft: named, conflicts: [...conflicts, ...result.conflicts], isEdited: !isSameDraft(named, theme.draft) };
}

/**
 * Moves the draft and its whole history to a new version of the file, so that no step can bring back
 * the old text. `saved` is the draft that this page has just saved, if that is what changed the file.
 */
export function adopt(file, saved) {
  const isNewFile = !state.file;
  const names = file.themes.map(({ draft }) => draft.typeName);
  file.themes.forEach((theme) => remember(theme, { file: file.id, names }));
  update({ file, solved: null });
  if (!state.draft || !file.themes.length) return;

  // A file that another tab has just made from the same parent takes this tab's edits too.
  const becameFile = (starter) =>
    saved ? starter.draft.document === saved.document : state.owner && JSON.stringify(starter.inherited) === JSON.stringify(file.themes[0].inherited);
  const move = (draft, winner) => {
    const from = state.documents.get(draft.document);
    const to = from.isStarter ? isNewFile && becameFile(from) && file.themes[0] : themeOf(from.origin);
    if (to) return merge(state.setup.keys, draft.document === saved?.document ? saved : from.draft, draft, to.draft, winner);
    // A theme that is missing from a file with errors may well come back.
    return from.isStarter || file.errors.length ? { draft, conflicts: [] } : null;
  };
  const { draft, conflicts } = move(state.draft, "mine") ?? { draft: file.themes[0].draft, conflicts: [] };
  const moveAll = (steps) => steps.map((step) => move(step, "theirs")?.draft).filter(Boolean);
  const past = withoutRepeats([...moveAll(state.past), draft]).slice(0, -1);
  const future = withoutRepeats([draft, ...moveAll(state.future)]).slice(1);
  const isReloaded = !saved && draft.document !== state.draft.document;
  moveInHistory(draft, past, future);
  update({ conflicts: [...(saved ? [] : state.conflicts), ...conflicts] });
  if (isReloaded) update({ notice: `Reloaded ${file.name}${isEdited() ? ", and kept your edits" : ""}.` });
}

const withoutRepeats = (steps) => steps.filter((step, i) => !i || step.document !== steps[i - 1].document || !isSameDraft(step, steps[i - 1]));

const overlap = (path, other) => path.every((key, i) => i >= other.length || key === other[i]);

/** The places where the user has yet to choose. Until then the draft has the page's side. */
export function openConflicts() {
  if (!state.conflicts.length || opened().isStarter) return [];
  return differences(state.setup.keys, state.draft, opened().draft).filter(({ path }) => state.conflicts.some((each) => overlap(each, path)));
}

export function keepMine({ path }) {
  update({ conflicts: state.conflicts.filter((each) => !overlap(each, path)), saveError: "" });
}

export function useTheirs(conflict) {
  keepMine(conflict);
  commit(take(state.setup.keys, state.draft, opened().draft, conflict.path), "Undo brings your edit back.");
}
