// The merge of drafts, against a model that holds each attribute as one entry of a flat table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { areEqual, differences, merge, take } from "../../main/resources/dev/hueproof/processor/studio/page/merge.js";

const byName = (name) => [{ name, match: "NAME", defaults: [] }];
const KEYS = { Theme: [], Mode: byName("name"), Content: [], Container: [], Waive: [], Pin: byName("mode") };
const RGBA = "dev.hueproof.color.Rgba";

const annotation = (type, attributes = {}) => ({ type, attributes: Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, [value]])) });
const method = (name, ...annotations) => ({ name, returnType: RGBA, description: "", annotations });
const draft = (methods, modes = []) => ({
  document: "", packageName: "", typeName: "T", methods,
  annotations: [annotation("Theme"), ...modes.map((name) => annotation("Mode", { name }))],
});

function seeded(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return (list) => list[Math.floor(next() * list.length)];
}

/** A table has an entry such as "ink/Pin dark/value" for each attribute, and one for each thing that holds it. */
function edit(table, pick, count) {
  const edited = new Map(table);
  for (let i = 0; i < count; i++) {
    const parts = [pick(["ink", "page", "link"]), pick(["Content", "Pin light", "Pin dark", "Waive"]), pick(["value", "on", "contrast"])];
    const paths = parts.map((_, depth) => parts.slice(0, depth + 1).join("/"));
    if (pick([true, true, true, false])) {
      paths.forEach((path, depth) => edited.set(path, depth < 2 ? "" : pick(["1", "2", "3"])));
    } else {
      const removed = pick([...paths, paths[2]]);
      for (const path of edited.keys()) if (isWithin(path, removed)) edited.delete(path);
    }
  }
  return edited;
}

const isWithin = (path, outer) => `${path}/`.startsWith(`${outer}/`);

function draftOf(table) {
  const below = (outer) => [...table.keys()].map((path) => path.split("/")).filter((parts) => parts.slice(0, -1).join("/") === outer).map((parts) => parts.at(-1));
  return draft(below("").map((name) => method(name, ...below(name).map((label) => {
    const [type, mode] = label.split(" ");
    const stated = below(`${name}/${label}`).map((each) => [each, table.get(`${name}/${label}/${each}`)]);
    return annotation(type, { ...Object.fromEntries(stated), ...(mode && { mode }) });
  }))));
}

const tableOf = ({ methods }) =>
  new Map(methods.flatMap(({ name, annotations }) => [[name, ""], ...annotations.flatMap(({ type, attributes: { mode, ...rest } }) => {
    const path = `${name}/${mode ? `${type} ${mode}` : type}`;
    return [[path, ""], ...Object.entries(rest).map(([each, [value]]) => [`${path}/${each}`, value])];
  })]));

test("no edit is lost or invented, and a conflict is reported exactly when the edits clash", () => {
  const pick = seeded(17);
  const seen = { clean: 0, clashing: 0 };
  for (let round = 0; round < 1000; round++) {
    const base = edit(new Map(), pick, 12);
    const [mine, theirs] = [edit(base, pick, pick([0, 1, 3, 6])), edit(base, pick, pick([0, 1, 3, 6]))];
    const paths = [...new Set([base, mine, theirs].flatMap((table) => [...table.keys()]))];
    const changed = (table, path) => table.get(path) !== base.get(path);
    const removesEdited = (one, other, path) =>
      base.has(path) && !one.has(path) && other.has(path) && paths.some((inner) => isWithin(inner, path) && changed(other, inner));
    const clashes = paths.filter((path) =>
      (changed(mine, path) && changed(theirs, path) && mine.get(path) !== theirs.get(path)) || removesEdited(mine, theirs, path) || removesEdited(theirs, mine, path));
    const outermost = clashes.filter((path) => !clashes.some((outer) => outer !== path && isWithin(path, outer)));
    const expected = (winner) => new Map(paths
      .map((path) => [path, (clashes.some((clash) => isWithin(path, clash)) ? winner : changed(mine, path) ? mine : theirs).get(path)])
      .filter(([, value]) => value !== undefined));

    const drafts = [base, mine, theirs].map(draftOf);
    const merged = merge(KEYS, ...drafts);
    assert.equal(merged.conflicts.length, outermost.length, `round ${round}`);
    assert.deepEqual(tableOf(merged.draft), expected(mine), `round ${round}`);
    assert.deepEqual(tableOf(merge(KEYS, ...drafts, "theirs").draft), expected(theirs), `round ${round}`);
    const yielded = merged.conflicts.reduce((result, path) => take(KEYS, result, drafts[2], path), merged.draft);
    assert.deepEqual(tableOf(yielded), expected(theirs), `round ${round}`);
    const shown = differences(KEYS, merged.draft, drafts[2]).map(({ path }) => path.join());
    assert.ok(merged.conflicts.every((path) => shown.includes(path.join())), `round ${round}`);
    seen[outermost.length ? "clashing" : "clean"]++;
  }
  assert.ok(seen.clean > 100 && seen.clashing > 100, JSON.stringify(seen));
});

test("a method ends up of one kind", () => {
  const [base, mine, theirs] = [annotation("Content"), annotation("Content", { contrast: "7" }), annotation("Container")].map((each) => draft([method("ink", each)]));
  const merged = merge(KEYS, base, mine, theirs);
  assert.deepEqual(merged.draft, mine);
  assert.equal(merged.conflicts.length, 1);
  assert.deepEqual(differences(KEYS, mine, theirs).map((each) => [each.mine, each.theirs]), [["@Content(contrast = 7)", "@Container"]]);
});

test("removing a method clashes with new Javadoc on it", () => {
  const ink = method("ink", annotation("Content"));
  assert.deepEqual(merge(KEYS, draft([ink]), draft([]), draft([{ ...ink, description: "Body text." }])).conflicts, [["ink"]]);
});

test("modes keep the order of the side that changed it", () => {
  const order = (...lists) => merge(KEYS, ...lists.map((modes) => draft([], [...modes]))).draft.annotations.slice(1).map(({ attributes }) => attributes.name).join("");
  assert.equal(order("ab", "abc", "ba"), "bac");
  assert.equal(order("ab", "ba", "abc"), "bac");
  assert.ok(!areEqual(KEYS, draft([], ["a", "b"]), draft([], ["b", "a"])));
});
