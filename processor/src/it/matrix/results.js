// Collects a toolkit's readings. SHEETS=folder draws a contact sheet for each brand there, with
// the failures outlined.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { ratio } from "../support/pixels.js";

const number = (hex) => parseInt(hex.slice(1), 16);

/** A reading of two colours, each given as hex. */
export const between = (foreground, background) => ({ foreground, background, ratio: ratio(number(foreground), number(background)) });

/**
 * The greatest change from one screenshot to another, where a ring would cross the middle of a
 * box's left side. A strong fill or border that was there before does not count.
 */
export function change(before, after, box, { outside = 6, inside = 4 } = {}) {
  const y = box.y + box.height / 2;
  const steps = Array.from({ length: (outside + inside) * 2 }, (_, i) => box.x - outside + i / 2);
  return steps.map((x) => between(after.at(x, y), before.at(x, y))).reduce((best, each) => (each.ratio > best.ratio ? each : best));
}

const isShort = ({ ratio, needs }) => !(ratio >= needs);
const cut = (ratio) => (Math.floor(ratio * 100) / 100).toFixed(2);

/** Starts the results of a toolkit, whose name begins the names of its sheets. */
export function results(toolkit) {
  const folder = process.env.SHEETS;
  const frames = [];
  return {
    /**
     * Adds what the page shows now. A reading has a `name`, a `box`, the ratio that it `needs`,
     * and the `ratio`, `foreground` and `background` that were measured.
     */
    async add(page, look, state, readings) {
      if (!readings.length) throw new Error(`Nothing was read in ${look.name}, ${state}`);
      frames.push({ look, state, readings, picture: folder && (await page.screenshot({ scale: "css" })) });
    },

    /** A line for each reading that is short. */
    failures: () => frames.flatMap(({ look, state, readings }) =>
      readings.filter(isShort).map((each) => `${look.name}, ${state}, ${each.name}: ${each.foreground} on ${each.background} is ${cut(each.ratio)}, needs ${each.needs}`)),

    summary() {
      const readings = frames.flatMap((frame) => frame.readings);
      return `${toolkit}: ${readings.filter(isShort).length} of ${readings.length} readings are short`;
    },

    /** Each sheet has a row for each mode, and a column for each state. */
    async drawSheets(chromium) {
      if (!folder) return;
      mkdirSync(folder, { recursive: true });
      const page = await chromium.newPage();
      const distinct = (items, key) => [...new Set(items.map(key))];
      for (const brand of distinct(frames, ({ look }) => look.brand)) {
        const own = frames.filter(({ look }) => look.brand === brand);
        const row = (mode) => `<section>${own.filter(({ look }) => look.mode === mode).map(figure).join("")}</section>`;
        await page.setContent(`<style>${sheetStyle}</style>${distinct(own, ({ look }) => look.mode).map(row).join("")}`);
        await page.screenshot({ path: join(folder, `${toolkit}-${brand}.png`), fullPage: true });
      }
      await page.close();
    },
  };
}

const sheetStyle = `body { background: #888; font: bold 20px sans-serif } section { display: flex } figure { margin: 8px } div { position: relative }
  i { position: absolute; outline: 2px solid #f0f; outline-offset: 2px } b { position: absolute; bottom: 100%; background: #f0f; font: 10px sans-serif }`;

function figure({ look, state, readings, picture }) {
  const marks = readings.filter(isShort).map(({ box, ratio }) =>
    `<i style="left: ${box.x}px; top: ${box.y}px; width: ${box.width}px; height: ${box.height}px"><b>${cut(ratio)}</b></i>`);
  return `<figure><figcaption>${look.name}, ${state}: ${marks.length} of ${readings.length} short</figcaption>
    <div><img src="data:image/png;base64,${picture.toString("base64")}">${marks.join("")}</div></figure>`;
}
