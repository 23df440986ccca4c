// The proof allows each translucent layer to be off by one 8-bit step. This holds Chromium to that.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { formatHex8, parse } from "culori";
import { browser } from "../support/browser.js";
import { plainText, screenshot } from "../support/pixels.js";
import { dice } from "./generator.js";

const [COLUMNS, CELL, MARGIN] = [64, 16, 1];
const CHANNELS = ["r", "g", "b"];

const d = dice(1);
const byte = (low, high) => Math.round(d.between(low, high)) / 255;
const color = (alpha) => ({ mode: "rgb", r: byte(0, 255), g: byte(0, 255), b: byte(0, 255), alpha });
const stacks = Array.from({ length: COLUMNS * COLUMNS }, (_, i) => [color(1), ...Array.from({ length: 1 + (i % 4) }, () => color(byte(1, d.pick(40, 254))))]);

/** One channel of a stack, with every blend rounded and then moved by some steps. */
const blended = ([base, ...layers], channel, steps) =>
  layers.reduce((back, layer) => Math.min(255, Math.max(0, Math.round(255 * layer[channel] * layer.alpha + back * (1 - layer.alpha)) + steps)), Math.round(255 * base[channel]));

const chromium = await browser(...plainText);
after(() => chromium.close());

for (const [top, property] of [["fills", "background"], ["text", "color"]]) {
  test(`translucent ${top} stay within the margin`, async (t) => {
    const page = await chromium.newPage({ viewport: { width: COLUMNS * CELL, height: COLUMNS * CELL } });
    // The square glyph covers the middle of its cell whole.
    const cell = (stack) => stack.map((layer, i) => `<div style="${i === stack.length - 1 ? property : "background"}: ${formatHex8(layer)}">`).join("")
      + (top === "text" ? "&#x25a0;" : "") + "</div>".repeat(stack.length);
    await page.setContent(`<!doctype html><style>body { margin: 0; display: flex; flex-wrap: wrap; font: 14px/${CELL}px "DejaVu Sans"; text-align: center }
      div { width: ${CELL}px; height: ${CELL}px }</style>${stacks.map(cell).join("")}`);
    const shot = await screenshot(page);

    const worst = [0, 0, 0, 0];
    const outside = stacks.flatMap((stack, i) => {
      const pixel = shot.at((i % COLUMNS + 0.5) * CELL, (Math.floor(i / COLUMNS) + 0.5) * CELL);
      return CHANNELS.flatMap((channel) => {
        const seen = Math.round(parse(pixel)[channel] * 255);
        worst[stack.length - 2] = Math.max(worst[stack.length - 2], Math.abs(seen - blended(stack, channel, 0)));
        return seen < blended(stack, channel, -MARGIN) || seen > blended(stack, channel, MARGIN) ? `${stack.map(formatHex8)} is ${pixel}` : [];
      });
    });
    t.diagnostic(`largest error by depth: ${worst}`);
    assert.deepEqual(outside.slice(0, 5), [], `${outside.length} channels are outside: ${outside.slice(0, 5).join("; ")}`);
  });
}
