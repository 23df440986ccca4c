// Compares and merges drafts, attribute by attribute. Nothing here knows of the page or the server.
//
// A draft is taken as a tree: owners (the interface and each method), their annotations, and the
// attributes of those. A path is the list of keys that leads to one node. `keys` is from /api/setup.
import { identityBy } from "./sameness.js";

const JAVADOC = "/**";
const KIND = "kind";

/** A node's `type` is a return type, an annotation's name or an attribute's values. */
const node = (type, children = []) => ({ type, children: new Map(children) });

const trees = new WeakMap();

/** Remembered, because a change on disk replays every step of the history over the same two drafts. */
function treeOf(keys, draft) {
  if (!trees.has(draft)) trees.set(draft, newTree(keys, draft));
  return trees.get(draft);
}

function newTree(keys, { annotations, methods }) {
  const owner = (name, returnType, description, list) => {
    const children = new Map(description ? [[JAVADOC, node(description)]] : []);
    for (const annotation of list) {
      // A method is of one kind, so @Content and @Container compete for one place.
      const isKind = name && !keys[annotation.type].length && annotation.type !== "Waive";
      let key = isKind ? KIND : identityBy(keys, annotation);
      while (children.has(key)) key += "+";
      const attributes = Object.entries(annotation.attributes).sort(([a], [b]) => (a < b ? -1 : 1));
      children.set(key, node(annotation.type, attributes.map(([attribute, values]) => [attribute, node(JSON.stringify(values))])));
    }
    return [name, node(returnType, children)];
  };
  return node("", [owner("", "", "", annotations), ...methods.map((each) => owner(each.name, each.returnType, each.description, each.annotations))]);
}

const annotationOf = ({ type, children }) => ({ type, attributes: Object.fromEntries([...children].map(([name, values]) => [name, JSON.parse(values.type)])) });
const annotationsOf = ({ children }) => [...children].filter(([key]) => key !== JAVADOC).map(([, each]) => annotationOf(each));

/** The draft of a tree, with the document and the names of `like`. */
function draftOf({ children }, like) {
  const methods = [...children].filter(([name]) => name).map(([name, method]) =>
    ({ name, returnType: method.type, description: method.children.get(JAVADOC)?.type ?? "", annotations: annotationsOf(method) }));
  return { ...like, annotations: annotationsOf(children.get("")), methods };
}

const keysIn = (...nodes) => [...new Set(nodes.flatMap((each) => [...(each?.children.keys() ?? [])]))];
const areAlike = (a, b) => a && b && a.type === b.type;
const isSame = (a, b) => a === b || Boolean(areAlike(a, b) && keysIn(a, b).every((key) => isSame(a.children.get(key), b.children.get(key))));

/** Whether `after` has the children of some type that it shares with `before` in another order. */
function isReordered(before, after) {
  const byType = (a, b) => before.children.get(a).type.localeCompare(before.children.get(b).type);
  const shared = (one, other) => keysIn(one).filter((key) => other.children.has(key)).sort(byType);
  const now = shared(after, before);
  return shared(before, after).some((key, i) => key !== now[i]);
}

/**
 * Replays the edits from `base` to `mine` over `theirs`, whose document the result belongs to.
 * `conflicts` has the path of each place that both changed, in different ways. There the result
 * follows `winner`, which is "mine" or "theirs".
 */
export function merge(keys, base, mine, theirs, winner = "mine") {
  const conflicts = [];
  const visit = (old, ours, other, path) => {
    if (areAlike(ours, other)) {
      const before = areAlike(old, ours) ? old : node(ours.type);
      const children = (isReordered(before, ours) ? keysIn(ours, other) : keysIn(other, ours))
        .map((key) => [key, visit(before.children.get(key), ours.children.get(key), other.children.get(key), [...path, key])]);
      return node(ours.type, children.filter(([, child]) => child));
    }
    if (ours === other || isSame(ours, old)) return other;
    if (isSame(other, old)) return ours;
    conflicts.push(path);
    return winner === "mine" ? ours : other;
  };
  const merged = visit(...[base, mine, theirs].map((each) => treeOf(keys, each)), []);
  return { draft: draftOf(merged, theirs), conflicts };
}

/** Each place where two drafts differ, with its path, its name and both sides as text. A side that lacks it is null. */
export function differences(keys, mine, theirs) {
  const visit = (ours, other, path, place) => {
    if (isSame(ours, other)) return [];
    if (!areAlike(ours, other)) return [{ path, place: place.join(" "), mine: textOf(ours, path), theirs: textOf(other, path) }];
    return keysIn(other, ours).flatMap((key) => {
      const pair = [ours, other].map(({ children }) => children.get(key));
      return visit(...pair, [...path, key], [...place, nameOf(keys, pair[0] ?? pair[1], [...path, key])].filter(Boolean));
    });
  };
  return visit(treeOf(keys, mine), treeOf(keys, theirs), [], []);
}

/** Whether two drafts would be written as the same Java. The order of modes, for one, matters. */
export function areEqual(keys, a, b) {
  const [one, other] = [a, b].map((each) => treeOf(keys, each));
  return a.typeName === b.typeName && a.packageName === b.packageName && isSame(one, other) && !isReordered(one.children.get(""), other.children.get(""));
}

/** `mine`, but as `theirs` has it at the path of one of their differences. */
export function take(keys, mine, theirs, path) {
  const tree = newTree(keys, mine);
  const [ours, other] = [tree, treeOf(keys, theirs)].map((root) => path.slice(0, -1).reduce((parent, key) => parent.children.get(key), root).children);
  if (other.has(path.at(-1))) ours.set(path.at(-1), other.get(path.at(-1)));
  else ours.delete(path.at(-1));
  return draftOf(tree, mine);
}

function nameOf(keys, { type, children }, path) {
  if (path.length !== 2) return path.at(-1);
  if (path[1] === JAVADOC) return "Javadoc";
  return [`@${type}`, ...keys[type].flatMap(({ name }) => JSON.parse(children.get(name)?.type ?? "[]"))].join(" ");
}

function textOf(found, path) {
  if (!found) return null;
  const values = (list) => (list.length === 1 ? list[0] : `{${list.join(", ")}}`);
  const annotation = ({ type, attributes }) => {
    const stated = Object.entries(attributes).map(([name, list]) => (name === "value" ? values(list) : `${name} = ${values(list)}`));
    return `@${type}${stated.length ? `(${stated.join(", ")})` : ""}`;
  };
  if (path.length === 1) return [...annotationsOf(found).map(annotation), `${found.type.split(".").at(-1)} ${path[0]}()`].join(" ");
  if (path.length === 2) return path[1] === JAVADOC ? found.type : annotation(annotationOf(found));
  return values(JSON.parse(found.type));
}
