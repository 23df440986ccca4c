// The measuring tool itself, on colours whose ratios are well known.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { browser } from "./browser.js";
import { boxes, plainText, screenshot, sharp, textBoxes } from "./pixels.js";

const chromium = await browser(...plainText);
after(() => chromium.close());

test("text, edges and rings measure as their colours do", async () => {
  const page = await chromium.newPage({ ...sharp, viewport: { width: 240, height: 320 } });
  await page.setContent(`<style>body { margin: 20px; font: 12px sans-serif } div { margin: 16px 0; height: 20px }</style>
    <p style="color: #767676">Save</p>
    <p style="color: #777; border: 1px solid #000">Save</p>
    <p style="color: #fff">Save</p>
    <p style="color: #333; filter: invert(1)">Save</p>
    <input value="Save" style="color: #00f; background: #fff">
    <div style="border: 1px solid #949494; background: #eee"></div>
    <div style="outline: 2px solid #f00; outline-offset: 2px"></div>`);
  const shot = await screenshot(page);
  const texts = (await textBoxes(page.locator("p, input"))).map((box) => shot.text(box).ratio.toFixed(2));
  assert.deepEqual(texts, ["4.54", "4.48", "1.00", "1.61", "8.59"]);
  const edges = (await boxes(page.locator("div"))).map((box) => shot.edge(box));
  assert.deepEqual(edges.map((edge) => [edge.ratio.toFixed(2), edge.inner.toFixed(2)]), [["3.03", "2.61"], ["4.00", "4.00"]]);
  assert.throws(() => shot.text({ x: 0, y: 400, width: 9, height: 9 }), /outside/);
});
