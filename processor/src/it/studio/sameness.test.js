// The page must take two annotations for the same one exactly when the compiler does.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { identityBy } from "../../main/resources/dev/hueproof/processor/studio/page/sameness.js";
import { scratch } from "../support/build.js";
import { studio } from "./studio.js";

/** A parent's annotation, and a child's that may override it. */
const ON_INTERFACE = [
  ['@Distinct({"a", "b"})', '@Distinct({"b", "a"})'],
  ['@Distinct({"a", "b"})', '@Distinct({"a", "b", "a"})'],
  ['@Distinct({"aB", "c"})', '@Distinct({"a_b", "c"})'],
  ['@Media(name = "wide", query = "print")', '@Media(name = "narrow", query = "print")'],
  ['@Recipe(name = "a")', '@Recipe(name = "b")'],
  ['@Recipe(name = "a")', '@Recipe(name = "A", slot = "root")'],
  ['@ImportTokens("a.css")', '@ImportTokens("b.css")'],
  ['@Mode(name = "onAWall")', '@Mode(name = "on-a-wall")'],
  ['@Mode(name = "URLBar2x")', '@Mode(name = "url bar2x")'],
  ['@Mode(name = "ΦΩΣ")', '@Mode(name = "φωσ")'],
  ['@Mode(name = "x²")', '@Mode(name = "x")'],
];
const ON_METHOD = [
  ['@Token(when = {"dark", "wide"})', '@Token(when = {"Wide", "dark"})'],
  ['@Token(when = "dark")', '@Token(when = {"dark", "wide"})'],
];

const sources = [
  ...ON_INTERFACE.map(([parent, child]) => (i) => `${parent} interface P${i} {} @Theme ${child} interface C${i} extends P${i} {}`),
  ...ON_METHOD.map(([parent, child]) => (i) => `interface P${i} { ${parent} Length a(); } @Theme interface C${i} extends P${i} { ${child} Length a(); }`),
].map((write, i) => write(i));
const file = join(scratch(), "Cases.java");
writeFileSync(file, ["import dev.hueproof.annotation.*; import dev.hueproof.value.Length;", ...sources].join("\n"));
const server = await studio(file);
after(() => server.stop());

const call = (route, draft) =>
  fetch(`${server.url}api/${route}`, draft && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(draft) })
    .then((response) => response.json());
const [{ keys }, { themes }] = await Promise.all([call("setup"), call("file")]);

const underTest = ({ annotations, methods }) =>
  [...annotations, ...methods.flatMap((method) => method.annotations)].filter(({ type }) => type !== "Theme");

test("the page and the compiler agree on what overrides what", async () => {
  assert.equal(themes.length, sources.length);
  for (const { draft, inherited } of themes) {
    const [parent, child] = [inherited, draft].map((source) => identityBy(keys, underTest(source)[0]));
    const merged = underTest((await call("solve", draft)).source);
    assert.equal(parent === child, merged.length === 1, `${parent} and ${child}`);
  }
});

test("the page can compare the keys of every annotation", () => {
  for (const type of Object.keys(keys)) assert.ok(identityBy(keys, { type, attributes: {} }).startsWith(type));
});
