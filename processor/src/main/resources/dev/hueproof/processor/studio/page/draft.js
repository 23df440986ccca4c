// Reads and changes the draft. An owner is a method's name, or "" for the interface.
// An attribute that nothing here touches is carried along as it is.
import { identityBy, kebab } from "./sameness.js";
import { commit, opened, state } from "./store.js";

export const RGBA = "dev.hueproof.color.Rgba";

/** The names of the attributes that tell repeated annotations of a type apart. */
export const keysOf = (type) => state.setup.keys[type].map(({ name }) => name);
export const identity = (annotation) => identityBy(state.setup.keys, annotation);

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const methodIn = (source, name) => source.methods.find((method) => method.name === name);
const annotationsIn = (source, owner) => (owner ? (methodIn(source, owner)?.annotations ?? []) : source.annotations);

function find(source, owner, like) {
  const sought = identity(like);
  return annotationsIn(source, owner).find((each) => each.type === like.type && identity(each) === sought);
}

export const own = (owner, like) => find(state.draft, owner, like);
export const inherited = (owner, like) => find(opened().inherited, owner, like);
export const isInherited = (name) => Boolean(methodIn(opened().inherited, name));
export const isStated = (name) => Boolean(methodIn(state.draft, name));

/** Prefers the draft's values, because the solution lags behind it during a drag. */
export const valuesOf = (owner, like, name) => own(owner, like)?.attributes[name] ?? like.attributes[name];

/** The methods that can be edited, with what they inherit. Imported tokens belong to their files. */
export const methodsOf = (...kinds) =>
  state.view.source.methods.filter(
    ({ name, annotations }) => kinds.includes(annotations[0]?.type) && (isStated(name) || isInherited(name)),
  );

export function declared(type) {
  const found = state.view.source.annotations.filter((each) => each.type === type);
  return type === "Mode" && !found.length ? state.setup.defaultModes : found;
}

/** States an attribute. Without values, removes it so that the inherited value or the default applies. */
export function set(owner, like, name, values) {
  const draft = like.type === "Mode" ? withDefaultModes(state.draft) : state.draft;
  const parent = inherited(owner, like);
  const keys = keysOf(like.type);
  const keysOnly = Object.fromEntries(Object.entries(like.attributes).filter(([each]) => keys.includes(each)));
  const attributes = { ...keysOnly, ...find(draft, owner, like)?.attributes };
  const repeatsParent = same(values, parent?.attributes[name]) && !find(opened().draft, owner, like)?.attributes[name];
  if (!values || repeatsParent) delete attributes[name];
  else attributes[name] = values;
  const changesNothing = parent && like.type !== "Theme" && Object.keys(attributes).every((each) => keys.includes(each));
  commit(put(draft, owner, like, changesNothing ? null : { type: like.type, attributes }));
}

export function add(owner, annotation) {
  let draft = state.draft;
  if (annotation.type === "Mode") draft = pickModes(withDefaultModes(draft), (names) => [...names, ...annotation.attributes.name]);
  commit(put(draft, owner, annotation, annotation));
}

export function remove(owner, like) {
  let draft = state.draft;
  if (like.type === "Mode" && !inherited(owner, like)) {
    draft = pickModes(withDefaultModes(draft), (names) => names.filter((name) => kebab(name) !== kebab(like.attributes.name[0])));
  }
  commit(put(draft, owner, like, null));
}

export function addMethod(name, annotation, returnType = RGBA) {
  commit(withMethod(state.draft, { name, returnType, description: "", annotations: [annotation] }));
}

export const removeMethod = (name) => commit(withoutMethod(state.draft, name));

function put(draft, owner, like, replacement) {
  const current = find(draft, owner, like);
  const list = annotationsIn(draft, owner);
  const saysWhatItIs = owner && !keysOf(like.type).length && like.type !== "Waive";
  const appended = saysWhatItIs ? [replacement, ...list] : [...list, replacement];
  const annotations = (current ? list.map((each) => (each === current ? replacement : each)) : appended).filter(Boolean);
  if (!owner) return { ...draft, annotations };
  const method = methodIn(draft, owner) ?? methodIn(opened().inherited, owner);
  // A method from the file may have Javadoc or other annotations, so it stays until the user removes it.
  return annotations.length || methodIn(opened().draft, owner) ? withMethod(draft, { ...method, annotations }) : withoutMethod(draft, owner);
}

function withMethod(draft, method) {
  const methods = draft.methods.map((each) => (each.name === method.name ? method : each));
  return { ...draft, methods: methods.includes(method) ? methods : [...methods, method] };
}

const withoutMethod = (draft, name) => ({ ...draft, methods: draft.methods.filter((each) => each.name !== name) });

/** A theme loses its default modes when it declares one, so the first change writes them out. */
function withDefaultModes(draft) {
  const hasModes = [...draft.annotations, ...opened().inherited.annotations].some(({ type }) => type === "Mode");
  return hasModes ? draft : { ...draft, annotations: [...draft.annotations, ...state.setup.defaultModes] };
}

/** Keeps the list in `@Theme(modes)`, if there is one, in step with the modes. */
function pickModes(draft, change) {
  const [theme] = declared("Theme");
  const names = valuesOf("", theme, "modes");
  if (!names?.length) return draft;
  return put(draft, "", theme, { type: "Theme", attributes: { ...own("", theme).attributes, modes: change(names) } });
}
