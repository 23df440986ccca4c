// Reads and changes the draft. An owner is a method's name, or "" for the interface.
// An attribute that nothing here touches is carried along as it is.
import { commit, opened, state } from "./store.js";

export const RGBA = "dev.hueproof.color.Rgba";

/** The attribute that tells repeated annotations apart. */
const KEYS = { Mode: "name", Interaction: "name", Condition: "name", Group: "name", Pin: "mode", Token: "when", Distinct: "value" };
export const keyOf = (type) => KEYS[type];

export const kebab = (name) =>
  name
    .replace(/([^\p{Lu}])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3-$2$4")
    .toLowerCase()
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .filter(Boolean)
    .join("-");

export const identity = ({ type, attributes }) => [type, ...(attributes[KEYS[type]] ?? []).map(kebab).filter(Boolean)].join(" ");
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const methodIn = (source, name) => source.methods.find((method) => method.name === name);
const annotationsIn = (source, owner) => (owner ? (methodIn(source, owner)?.annotations ?? []) : source.annotations);
const find = (source, owner, like) => annotationsIn(source, owner).find((each) => identity(each) === identity(like));

export const own = (owner, like) => find(state.draft, owner, like);
export const inherited = (owner, like) => find(opened().inherited, owner, like);
export const isInherited = (name) => Boolean(methodIn(opened().inherited, name));
export const isStated = (name) => Boolean(methodIn(state.draft, name));

/** The draft comes first, because the solution trails it during a drag. */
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

/** States an attribute, or with no values leaves it to the parent or the default. */
export function set(owner, like, name, values) {
  const draft = like.type === "Mode" ? withDefaultModes(state.draft) : state.draft;
  const parent = inherited(owner, like);
  const key = KEYS[like.type];
  const attributes = { ...(like.attributes[key] && { [key]: like.attributes[key] }), ...find(draft, owner, like)?.attributes };
  const repeatsParent = same(values, parent?.attributes[name]) && !find(opened().draft, owner, like)?.attributes[name];
  if (!values || repeatsParent) delete attributes[name];
  else attributes[name] = values;
  const idle = parent && like.type !== "Theme" && Object.keys(attributes).every((each) => each === key);
  commit(put(draft, owner, like, idle ? null : { type: like.type, attributes }));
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
  const saysWhatItIs = owner && !KEYS[like.type] && like.type !== "Waive";
  const appended = saysWhatItIs ? [replacement, ...list] : [...list, replacement];
  const annotations = (current ? list.map((each) => (each === current ? replacement : each)) : appended).filter(Boolean);
  if (!owner) return { ...draft, annotations };
  const method = methodIn(draft, owner) ?? methodIn(opened().inherited, owner);
  // One in the file may have Javadoc or other annotations, so only the user removes it.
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
