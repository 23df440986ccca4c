// Paints themes in Chromium, and measures each pair from the pixels.
import assert from "node:assert/strict";
import { browser } from "../support/browser.js";
import { boxes, plainText, screenshot, sharp, textBoxes } from "../support/pixels.js";
import { compileAll } from "./compiler.js";
import { inMode, stylesheet, tiles } from "./tiles.js";

const WIDTH = 480;
const LAYOUT = `body { margin: 0; padding-top: 4px; font: 13px sans-serif; display: flex; flex-wrap: wrap; align-items: start; align-content: start }
  :where(section div) { padding: 1px 3px }`;

/** WCAG 2's least ratio for text in a font. */
function floor(level, { size, weight }) {
  const large = size >= 24 || (size >= 18.66 && weight >= 700);
  return level === "AAA" ? (large ? 4.5 : 7) : large ? 3 : 4.5;
}

/** Where each tile and each marked element is, and what it needs. No state moves anything. */
async function survey(page, level) {
  const [texts, edges] = ["text", "edge"].map((mark) => page.locator(`[data-${mark}]`));
  const facts = (locator) => locator.evaluateAll((elements) => elements.map((element) => {
    const { fontSize, fontWeight } = getComputedStyle(element);
    return { tile: Number(element.closest("section").id.slice(1)), size: parseFloat(fontSize), weight: Number(fontWeight) };
  }));
  const [areas, glyphs, shapes, ofTexts, ofEdges] = await Promise.all([boxes(page.locator("section")), textBoxes(texts), boxes(edges), facts(texts), facts(edges)]);
  const marks = [
    ...ofTexts.map((text, i) => ({ tile: text.tile, needs: floor(level, text), read: (shot) => shot.text(glyphs[i]) })),
    ...ofEdges.map((edge, i) => ({ tile: edge.tile, needs: 3, read: (shot) => shot.edge(shapes[i]) })),
  ];
  return { areas, marks };
}

function wholePixels({ left, top, right, bottom }) {
  const [x, y] = [Math.floor(left), Math.floor(top)];
  return { x, y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y };
}

async function paintMode(page, theme, compiled, mode) {
  const all = tiles(theme, compiled);
  // Where the page names its mode, the system prefers the other.
  const colorScheme = inMode(theme, mode) ? { light: "dark", dark: "light" }[mode] : mode;
  await page.emulateMedia({ colorScheme, forcedColors: "none" });
  await page.setContent(`<!doctype html><html ${inMode(theme, mode)}><style>${LAYOUT}${compiled.css}${stylesheet(theme, compiled)}</style>
    <body class="app is-page">${all.map((tile, i) => `<section id=t${i}>${tile.html}</section>`).join("")}`);
  await page.setViewportSize({ width: WIDTH, height: await page.evaluate(() => Math.ceil(document.body.getBoundingClientRect().height)) });
  const { areas, marks } = await survey(page, theme.options?.level);

  const pairs = [];
  async function record(state, wanted, kindOf, clip) {
    const shot = await screenshot(page, clip);
    for (const { tile, needs, read } of wanted) {
      pairs.push({ kind: kindOf(all[tile]), where: `${theme.name}, ${mode}, ${state}: ${all[tile].name}`, needs, ...read(shot) });
    }
  }

  await page.mouse.move(0, 0);
  await record("at rest", marks, (tile) => tile.kind);

  for (const [i, tile] of all.entries()) {
    const inTile = (state) => record(state, marks.filter((mark) => mark.tile === i), () => tile.pointerKind, wholePixels(areas[i]));
    for (const target of tile.pointer ?? []) {
      // The padding at an element's left belongs to none of its children.
      const [box] = await boxes(page.locator(`#t${i} ${target}`));
      await page.mouse.move(box.x + 1, box.y + box.height / 2);
      await inTile(`${target} hovered`);
      await page.mouse.down();
      await inTile(`${target} pressed`);
      assert.equal(await page.locator(`#t${i} ${target}:hover:active`).count(), 1, `the pointer missed ${tile.name}`);
      await page.mouse.up();
    }
  }

  if (theme.css?.forcedColors) {
    await page.mouse.move(0, 0);
    await page.emulateMedia({ colorScheme, forcedColors: "active" });
    await record(`forced ${colorScheme}`, marks.filter((mark) => !all[mark.tile].isFill), () => "forced colours");
    await page.addStyleTag({ content: "body { forced-color-adjust: none }" });
    await record(`forced ${colorScheme}, not adjusted`, marks, () => "forced colours");
  }
  return pairs;
}

/** Compiles and paints themes. Gives each its `errors` if it was refused, or else its painted `pairs`. */
export async function paintAll(themes, release) {
  const compiled = compileAll(themes, release);
  const chromium = await browser(...plainText);
  try {
    const page = await chromium.newPage({ ...sharp, viewport: { width: WIDTH, height: WIDTH } });
    const results = [];
    for (const [i, theme] of themes.entries()) {
      const { errors = [], fragments = [] } = compiled[i];
      const pairs = [];
      for (const mode of errors.length > 0 ? [] : ["light", "dark"]) {
        pairs.push(...await paintMode(page, theme, compiled[i], mode));
      }
      results.push({ theme, errors, fragments, pairs });
    }
    return results;
  } finally {
    await chromium.close();
  }
}

export const isShort = (pair) => pair.ratio < pair.needs;

/** A pair as a line. Its ratio is cut, not rounded. */
export const describe = (pair) => `${pair.where}: ${pair.foreground} on ${pair.background} is ${Math.floor(pair.ratio * 100) / 100} and needs ${pair.needs}`;
