// Seeded random stylesheets, imported, against the values that Chromium computes for them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { browser, hex } from "../support/browser.js";
import { classPath, jar, scratch } from "../support/build.js";

const SHEETS = Number(process.env.SHEETS ?? 120);
const NAMES = ["a", "b", "c", "d", "e", "f"];

let state = Number(process.env.SEED ?? 16);
const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const chance = (share) => random() < share;
const pick = (...items) => items[Math.floor(random() * items.length)];
const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
const color = () => "#" + Math.floor(random() * 2 ** 24).toString(16).padStart(6, "0");

/** The roots that a test states as contexts, and those that the importer must find by itself. */
const STATED = {
  light: { selector: "html.x[data-k='one two']", html: `class="x" data-k="one two"`, scheme: "light" },
  dark: { selector: "@media (prefers-color-scheme: dark) and (prefers-contrast: more) { :root#top.dark.y[data-k=Two] }", html: `id="top" class="dark y" data-k="Two"`, scheme: "dark", contrast: "more" },
};
const FOUND = { light: { html: "", scheme: "light" }, dark: { html: `class="dark"`, scheme: "dark" } };

function part(depth) {
  if (depth < 2 && chance(0.3)) {
    return `:${pick("is", "where", "not", "NOT")}(${some(2, () => compound(depth + 1)).join(", ")})`;
  }
  return pick(":root", ":root", ".dark", ".dark", ".x", ".y", "#top", "[data-k]", "[data-k~=one]", `[data-k="one two"]`,
    "[data-k=two i]", "[data-k^='on']", "[data-k$=wo]", "[data-k=two]", ":hover", ".\\64 ark");
}

const compound = (depth = 0) => pick("", "", "", "html", "HTML") + some(2, () => part(depth)).join("");

function selector(sheet, nested) {
  if (nested) {
    return pick("&", `&${part(1)}`, `&${part(1)}`, `${part(1)}&`, "&&", ".card", ...(sheet.hasBody ? ["body", "> body"] : []));
  }
  const onBody = sheet.hasBody && chance(0.3) ? pick("body", `${compound()} body`, `${compound()} > body`, "*") : "";
  return onBody || (chance(0.85) ? compound() : pick("html", ":root .card", ":root::before", ":root:nonsense", "::-moz-thing"));
}

function value() {
  const name = () => `--${pick(...NAMES, "unset")}`;
  return chance(0.7) ? color() : pick(`var(${name()})`, `var(${name()}, ${color()})`, `var(${name()}, var(${name()}, ${color()}))`,
    `light-dark(${color()}, ${color()})`, pick("initial", "inherit", "unset", "revert"), "revert-layer");
}

function declaration() {
  return chance(0.1) ? `color-scheme: ${pick("light", "dark", "light dark", "only dark", "normal")};`
    : `--${pick(...NAMES)}: ${value()}${chance(0.15) ? pick(" !important", "! IMPORTANT") : ""};`;
}

function atRule(sheet) {
  const contrast = ["@media (prefers-contrast: more)", "@media not (prefers-contrast)", "@media not all and (prefers-color-scheme: dark)"];
  return chance(0.6) ? `@layer ${pick("one", "two", "three", "one.inner", "inner", "")}` : pick("@media (prefers-color-scheme: dark)",
    "@media print", "@media print, screen and (prefers-color-scheme:dark)", "@media (forced-colors: active)", "@media screen",
    "@supports (color: oklch(0 0 0))", "@supports not (display: grid)", "@supports (color: nonsense) or (display: flex)",
    ...(sheet.roots === STATED ? contrast : []));
}

function item(sheet, depth, nested) {
  if (nested && (depth > 2 || chance(0.75))) {
    return declaration();
  }
  const isAtRule = depth < 3 && chance(0.4);
  const prelude = isAtRule ? atRule(sheet) : some(2, () => selector(sheet, nested)).join(", ");
  return `${prelude} { ${some(3, () => item(sheet, depth + 1, nested || !isAtRule)).join(" ")} }`;
}

function stylesheet(sheet) {
  const order = chance(0.4) ? `@layer ${pick("two, one", "three, one.inner, two")};\n` : "";
  return order + some(10, () => item(sheet, 0, false)).join("\n");
}

/** Two files that share a cascade, and a third that the first imports. */
function generate(_, index) {
  const roots = index % 3 ? STATED : FOUND;
  const sheet = { id: `s${index}`, roots, hasBody: roots === STATED && chance(0.4) };
  const registered = chance(0.3) ? `@property --${pick(...NAMES)} { syntax: "${sheet.hasBody ? "*" : pick("*", "<color>")}"; inherits: ${chance(0.7)}; initial-value: ${color()}; }` : "";
  const marks = roots === STATED ? ".x { --mark: 1 } .y { --mark: 2 }" : ".dark { --mark: 1 } @media (prefers-color-scheme: dark) { :root { --system: 1 } }";
  const inner = stylesheet(sheet);
  const first = `@layer base { :root { color-scheme: light dark; ${NAMES.map((name) => `--${name}: ${color()};`).join(" ")} } }\n${stylesheet(sheet)}`;
  sheet.layer = pick("", " layer", " layer(two)");
  sheet.files = { inner, first, second: `${stylesheet(sheet)}\n${registered}\n${marks}${sheet.hasBody ? " body { --page: 1 }" : ""}` };
  return sheet;
}

const sheets = Array.from({ length: SHEETS }, generate);
const head = (sheet, address) => `@layer base;\n@import "${address}"${sheet.layer};\n`;
const out = scratch();
for (const sheet of sheets) {
  writeFileSync(join(out, `${sheet.id}-inner.css`), sheet.files.inner);
  writeFileSync(join(out, `${sheet.id}-first.css`), head(sheet, `${sheet.id}-inner.css`) + sheet.files.first);
  writeFileSync(join(out, `${sheet.id}-second.css`), sheet.files.second);
}
writeFileSync(join(out, "Sheets.java"), "import dev.hueproof.annotation.*;\n" + sheets.map(({ id, roots }) => {
  const contexts = roots === STATED ? Object.entries(roots).map(([mode, root]) => `"${mode}:selector=${root.selector}"`).join(", ") : "";
  const imports = ["first", "second"].map((file) => `@ImportTokens(value = "${id}-${file}.css", contexts = {${contexts}})`);
  return `@Theme(name = "${id}", modes = {"light", "dark"}) ${imports.join(" ")} interface S${id} {}\n`;
}).join(""));
const javac = spawnSync("javac", ["-J-XX:TieredStopAtLevel=1", "-proc:only", "-Xmaxwarns", "9999", "-cp", classPath, "-processorpath", jar("processor"),
  `-Ahueproof.importPath=${out}`, "-d", out, join(out, "Sheets.java")], { encoding: "utf8", maxBuffer: 1 << 28 });

/** The colour that each variable paints on the root, or null if it paints none. */
async function computed(page, sheet, root) {
  const first = head(sheet, `data:text/css,${encodeURIComponent(sheet.files.inner)}`) + sheet.files.first;
  await page.setContent(`<!doctype html><html ${root.html}><style>${first}</style><style>${sheet.files.second}</style><body>`);
  const colors = await page.evaluate(([names, onBody]) => {
    const element = onBody ? document.body : document.documentElement;
    return names.map((name) => {
      element.style.backgroundColor = `var(--${name})`;
      return getComputedStyle(element).backgroundColor;
    });
  }, [NAMES, sheet.hasBody]);
  return colors.map(hex).map((each) => (each === "#00000000" ? null : each));
}

function imported(sheet, mode) {
  const file = JSON.parse(readFileSync(join(out, `${sheet.id}.${mode}.tokens.json`), "utf8"));
  const resolve = (given) => (typeof given === "string" ? resolve(file[given.slice(1, -1)].$value) : given.hex);
  return NAMES.map((name) => (file[name] ? resolve(file[name].$value) : null));
}

test("every imported colour is the one that Chromium computes, and few are left out", async (t) => {
  assert.equal(javac.status, 0, javac.stderr.split("\n").filter((line) => line.includes("error")).join("\n"));
  const chromium = await browser();
  t.after(() => chromium.close());
  const page = await chromium.newPage();
  const wrong = [];
  let painted = 0;
  let read = 0;
  for (const sheet of sheets) {
    const expected = {};
    for (const [mode, root] of Object.entries(sheet.roots)) {
      await page.emulateMedia({ colorScheme: root.scheme, contrast: root.contrast ?? "no-preference" });
      expected[mode] = await computed(page, sheet, root);
    }
    for (const mode of ["light", "dark"]) {
      imported(sheet, mode).forEach((ours, i) => {
        painted += expected.light[i] && expected.dark[i] ? 1 : 0;
        read += ours ? 1 : 0;
        if (ours && ours !== expected[mode][i]) {
          wrong.push(`${sheet.id} ${mode} --${NAMES[i]} is ${ours}, not ${expected[mode][i]}\n${sheet.layer}\n${Object.values(sheet.files).join("\n\n")}`);
        }
      });
    }
  }
  console.log(`${read} of ${painted} colours read, ${wrong.length} wrong`);
  assert.ok(wrong.length === 0, wrong.sort((a, b) => a.length - b.length)[0]);
  // A token is skipped if it refers to one that has no value in the other mode.
  assert.ok(painted > 6 * SHEETS && read >= 0.98 * painted);
});
