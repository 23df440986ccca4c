// Paints swaps of the web example in Chromium, and has axe-core judge them.
import { readFileSync } from "node:fs";
import { stockroom } from "../examples/stockroom.js";
import { browser } from "../support/browser.js";
import { contrast } from "../support/contrast.js";

const modes = ["light", "dark", "light-high-contrast", "dark-high-contrast"];

/** The same sheet with every element hovered. The new selector is as specific as the old. */
const hovered = (css) => css.replaceAll(":hover", ":not(.nothing)");

/** Runs in the page. axe-core skips placeholders and selections, so plain text takes their colours. */
function show({ css, mode }) {
  document.querySelector("#swapped").textContent = `${css} * { transition: none !important; }`;
  document.documentElement.dataset.mode = mode;
  const field = document.querySelector("[placeholder]");
  const placeholder = document.querySelector("#placeholder");
  placeholder.style.color = getComputedStyle(field, "::placeholder").color;
  placeholder.style.background = getComputedStyle(field).backgroundColor;
  const selection = document.querySelector("#selection");
  const selected = getComputedStyle(selection, "::selection");
  Object.assign(selection.style, { color: selected.color, background: selected.backgroundColor });
  return mode + [...document.querySelectorAll("*")].map((element) => getComputedStyle(element)).map((style) => style.color + style.backgroundColor);
}

/** The shop with the compiled theme, after a form was sent empty. */
async function open(chrome) {
  const app = await stockroom();
  try {
    const page = await chrome.newPage({ viewport: { width: 1000, height: 1000 } });
    page.setDefaultTimeout(180_000);
    await page.goto(`${app.url}/shops/depot`);
    await page.click("#add");
    await page.waitForSelector("#name-error");
    await page.waitForLoadState();
    await page.mouse.move(0, 0);
    await page.evaluate(() => {
      document.querySelector("link[href$='app.css']").outerHTML = "<style id=swapped></style>";
      document.querySelector("form").insertAdjacentHTML("beforeend", "<p><span id=placeholder>Placeholder</span> <span id=selection>Selection</span>");
    });
    return page;
  } finally {
    app.stop();
  }
}

/** Says of each swap whether it is "readable" or "unreadable", with the evidence. */
export async function paintWeb(example, swaps) {
  const sheet = example.sheetsAndPages.find((file) => file.endsWith("app.css"));
  const chrome = await browser();
  try {
    const page = await open(chrome);
    const judged = new Map();

    async function fault(rule) {
      const { failed, unknown, passed } = await contrast(page, { rule, options: { ignoreLength: true } });
      // axe-core takes text in its background's own colour to be hidden on purpose.
      const faults = [...failed, ...unknown.filter((line) => line.includes("1:1 contrast"))];
      if (faults.length === 0 && (passed === 0 || unknown.length > 0)) throw new Error(`axe-core could not judge the page: ${unknown}`);
      return faults[0];
    }

    // The rule for AAA leaves whatever fails AA to the other rule.
    const judge = async (mode) => (await fault("color-contrast")) ?? (mode.endsWith("high-contrast") ? fault("color-contrast-enhanced") : undefined);

    async function paint({ file = sheet, text = readFileSync(sheet, "utf8") }) {
      if (file !== sheet) throw new Error(`Only app.css can be swapped, but ${file} names a colour too.`);
      for (const mode of modes) {
        for (const css of [text, hovered(text)]) {
          const colors = await page.evaluate(show, { css, mode });
          if (!judged.has(colors)) judged.set(colors, await judge(mode));
          if (judged.get(colors)) return `unreadable ${mode}${css === text ? "" : ", hovered"}: ${judged.get(colors)}`;
        }
      }
      return "readable";
    }

    const seen = [];
    for (const swap of swaps) seen.push(await paint(swap));
    return seen;
  } finally {
    await chrome.close();
  }
}
