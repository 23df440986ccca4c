// Recipes in Chromium: which root a slot follows, and which properties change contrast.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { wcagContrast } from "culori";
import { PNG } from "pngjs";
import { browser } from "../support/browser.js";
import { classPath, compile, jar, nodeModules, scratch } from "../support/build.js";

const chrome = await browser();
after(() => chrome.close());
const cards = compile("Cards").read("cards.css");

async function open(css, html, options) {
  const page = await chrome.newPage(options);
  await page.setContent(`<!doctype html><style>${css}</style>${html}`);
  return page;
}

/** Every order of plain and brand cards up to a depth, the outermost first. */
const nestings = (depth) => (depth === 0 ? [] : [["plain"], ["brand"], ...nestings(depth - 1).flatMap((outer) => [[...outer, "plain"], [...outer, "brand"]])]);

async function titles(css, all) {
  const nest = (tones) => tones.reduceRight((inner, tone) => `<div class="card card--tone-${tone}">${inner}</div>`, "<p><b class=card__title>a</b></p>");
  const page = await open(css, all.map(nest).join(""));
  return page.$$eval("b", (found) => found.map((title) => `${getComputedStyle(title).color} ${getComputedStyle(title).order}`));
}

for (const [name, css, depth] of [["at any depth", cards, 8], ["without style queries", cards.replaceAll("@container style", "@unknown style"), 4]]) {
  test(`a slot follows its nearest root ${name}`, async () => {
    const all = nestings(depth);
    const found = await titles(css, all);
    const [plain, brand] = found;
    assert.notEqual(plain, brand);
    assert.deepEqual(found, all.map((tones) => (tones.at(-1) === "plain" ? plain : brand)));
  });
}

test("a later rule of one class still wins", async () => {
  const found = await titles(`${cards} .card__title { color: red; order: 5 }`, nestings(6));
  assert.deepEqual([...new Set(found)], ["rgb(255, 0, 0) 5"]);
});

test("a slot does not take the state of an outer root", async () => {
  const page = await open(cards, "<div class=card><b class=card__title>outer</b><div class=card><b class=card__title>inner</b></div></div>");
  await page.hover("text=outer");
  assert.deepEqual(await page.$$eval("b", (found) => found.map((title) => getComputedStyle(title).zIndex)), ["7", "auto"]);
});

/** The errors of a theme that has a recipe for each style, by the style's index. */
function errors(styles) {
  const folder = scratch();
  writeFileSync(join(folder, "T.java"), `import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba; @Theme
    ${styles.map((style, index) => `@Recipe(name = "r${index}", style = "${style}")`).join("\n")}
    interface T { @Surface Rgba page(); @Container(on = "page") @Pin("#1d63d8") Rgba fill(); @Content(on = "fill") @Pin("#fff") Rgba ink(); }`);
  const { stderr } = spawnSync("javac", ["-J-XX:TieredStopAtLevel=1", "-proc:only", "-Xmaxerrs", "9999", "-cp", classPath, "-processorpath", jar("processor"), "-d", folder, join(folder, "T.java")], { encoding: "utf8", maxBuffer: 1 << 28 });
  return [...stderr.matchAll(/T\.java:(\d+): error: (.*)/g)].map(([, line, message]) => ({ index: line - 2, message }));
}

const chromiumProperties = await (await open("", "")).evaluate(() => {
  const names = [];
  for (const key in document.body.style) names.push(key.replace(/[A-Z]/g, "-$&").toLowerCase().replace(/^(webkit|epub)/, "-$1"));
  return names.filter((name) => CSS.supports(name, "initial"));
});

test("every property of MDN's list and of Chromium is sorted", () => {
  const listed = Object.keys(JSON.parse(readFileSync(join(nodeModules, "mdn-data/css/properties.json")))).filter((name) => name !== "--*");
  const names = [...new Set([...listed, ...chromiumProperties, "no-such-thing"])];
  assert.ok(names.length > 700);
  const styles = Array.from({ length: Math.ceil(names.length / 20) }, (_, i) => names.slice(20 * i, 20 * i + 20).map((name) => `${name}: initial`).join("; "));
  assert.deepEqual(errors(styles).flatMap(({ message }) => message.match(/CSS has no property "(.*?)"/)?.[1] ?? []), ["no-such-thing"]);
});

const VEIL = "linear-gradient(#fff8, #fff8)";
const VALUES = ["0.5", "40px", "-40px", "#fff8", "#1d63d8", "none", "text", "multiply", "dark", "fade 1s paused", "invert(0.4)", VEIL, `${VEIL} 1`,
  `${VEIL} 1 fill`, `${VEIL} 1 / 50%`, "40px solid #fff8", "30px #1d63d888", "inset 0 0 0 99px #fff8", "0 0 0 99px #fff8", "0 0 9px #fff", "line-through 60px #1d63d888"];
const CELL = 64;
const COLUMNS = 50;

/** For each declaration, the most contrast between a pixel of a letter and that pixel without it. */
async function paintedContrast(declarations) {
  const page = await open(`body { margin: 0; display: grid; grid-template-columns: repeat(${COLUMNS}, ${CELL}px); background: #1d63d8 }
    div { height: ${CELL}px; contain: strict } @keyframes fade { from, to { opacity: 0.5 } }
    p { margin: 0; width: ${CELL}px; background: #1d63d8; color: #fff; font: 900 48px/${CELL}px sans-serif; text-align: center; outline: 40px solid #fff8 }`,
  declarations.map((each) => `<div><p style="${each}"><span>H</span></p></div>`).join(""), { viewport: { width: CELL * COLUMNS, height: CELL * Math.ceil(declarations.length / COLUMNS) } });
  const shown = PNG.sync.read(await page.screenshot());
  await page.addStyleTag({ content: "span { color: transparent; -webkit-text-fill-color: transparent }" });
  const blank = PNG.sync.read(await page.screenshot());
  const color = ({ data }, at) => ({ mode: "rgb", r: data[at] / 255, g: data[at + 1] / 255, b: data[at + 2] / 255 });
  return declarations.map((_, cell) => {
    let most = 1;
    for (let pixel = 0; pixel < CELL * CELL; pixel++) {
      const at = 4 * ((Math.floor(cell / COLUMNS) * CELL + Math.floor(pixel / CELL)) * shown.width + (cell % COLUMNS) * CELL + (pixel % CELL));
      if (shown.data[at] !== blank.data[at]) most = Math.max(most, wcagContrast(color(shown, at), color(blank, at)));
    }
    return most;
  });
}

test("every declaration that Chromium paints too faint is refused", async (t) => {
  const tried = await (await open("", "")).evaluate(([names, values]) => names.flatMap((name) => values.filter((value) => CSS.supports(name, value)).map((value) => `${name}: ${value}`)), [chromiumProperties, VALUES]);
  const ratios = await paintedContrast(tried);
  // At 1 the letter is gone altogether, as with display: none.
  const faint = tried.filter((each, index) => ratios[index] > 1 && ratios[index] < 4.5);
  t.diagnostic(`${tried.length} declarations painted, ${faint.length} too faint`);
  assert.ok(faint.includes("opacity: 0.5") && faint.includes("outline-offset: -40px"));
  const refused = new Set(errors([...faint, "gap: 0"].map((each) => `background: {fill}; color: {ink}; ${each}`)).map(({ index }) => index));
  assert.deepEqual([...faint, "gap: 0"].filter((_, index) => !refused.has(index)), ["gap: 0"]);
});
