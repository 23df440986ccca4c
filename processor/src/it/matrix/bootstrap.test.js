// Bootstrap's components in every state, measured from the pixels, and how a page picks its mode.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { browser, hex } from "../support/browser.js";
import { nodeModules } from "../support/build.js";
import { boxes, plainText, screenshot, textBoxes } from "../support/pixels.js";
import { body, controls, layout, probes, viewport } from "./bootstrap-page.js";
import { compileBrands, looks } from "./looks.js";
import { between, change, results } from "./results.js";
import { forcing, pointAt } from "./states.js";

const stock = readFileSync(join(nodeModules, "bootstrap/dist/css/bootstrap.min.css"), "utf8");
const built = compileBrands("BOOTSTRAP");
const ours = (brand) => built.read(`${brand}.bootstrap.css`);
const everything = process.env.MATRIX === "all";

const chromium = await browser(...plainText);
after(() => chromium.close());
// Reduced motion also stops the transitions of a file button and a thumb, which `*` cannot reach.
const page = await chromium.newPage({ offline: true, viewport: { width: 120, height: 80 }, deviceScaleFactor: 2, reducedMotion: "reduce" });

async function show(sheets, root, html, media, target = page) {
  await target.emulateMedia(media);
  await target.setContent(`<!doctype html><html ${root}>${[stock, layout, ...sheets].map((css) => `<style>${css}</style>`).join("")}<body>${html}`);
}

const light = { colorScheme: "light", contrast: "no-preference" };

/** Forcing a state costs more than changing the look, so each state keeps a page of its own. */
const stages = {};
async function stage(state, look, css) {
  if (!stages[state]) {
    stages[state] = await chromium.newPage({ offline: true, viewport, deviceScaleFactor: 2, reducedMotion: "reduce" });
    await show([""], "", body, light, stages[state]);
    if (state !== "rest") await (await forcing(stages[state], controls))(state);
  }
  await stages[state].emulateMedia(look.media);
  await stages[state].evaluate(([scheme, css]) => {
    document.documentElement.dataset.bsTheme = scheme;
    const style = document.head.lastElementChild;
    if (style.textContent !== css) style.textContent = css;
  }, [look.scheme, css]);
  return stages[state];
}

/** Takes a page's place in `screenshot`. Playwright spends most of its time making the PNG small. */
async function quickly(painted) {
  const session = await painted.context().newCDPSession(painted);
  const { data } = await session.send("Page.captureScreenshot", { optimizeForSpeed: true, clip: { x: 0, y: 0, ...viewport, scale: 2 } });
  return { viewportSize: () => viewport, screenshot: () => Buffer.from(data, "base64") };
}

/** Paints a look in these states, and adds the readings to `found`. A ring is measured against rest. */
async function measure(found, look, css, states) {
  const shots = {};
  for (const state of states) {
    const painted = await stage(state, look, css);
    const targets = (await painted.evaluate(probes, controls)).filter(({ kind }) => kind !== "ring" || state === "focus");
    const shot = (shots[state] = await screenshot(await quickly(painted)));
    const read = {
      text: (box) => ({ ...shot.text(box), needs: look.floor }),
      mark: (box) => shot.text(box),
      edge: (box) => shot.edge(box, { inside: 2 }),
      bar: ({ x, y, width, height }) => between(shot.at(x + width - 3, y + height / 2), shot.at(x + width + 3, y + height / 2)),
      ring: (box) => change(shots.rest, shot, box, { inside: 6 }),
    };
    await found.add(painted, look, state, targets.map((target) => ({ ...target, needs: 3, ...read[target.kind](target.box) })));
  }
}

const states = ["rest", "focus", "hover", "press"];
const sample = [["rest", "focus"], ["rest", "focus"], ["hover"], ["press"]];

test("every component holds in every state", async (t) => {
  const found = results("bootstrap");
  for (const [i, look] of looks.entries()) await measure(found, look, ours(look.brand), everything ? states : sample[i]);
  await found.drawSheets(chromium);
  t.diagnostic(found.summary());
  assert.deepEqual(found.failures(), []);
});

test("stock Bootstrap falls short by the same measure", async (t) => {
  const found = results("stock-bootstrap");
  for (const look of looks.slice(0, everything ? 4 : 1)) await measure(found, { ...look, brand: "blue", name: look.mode }, "", everything ? states : sample[0]);
  await found.drawSheets(chromium);
  t.diagnostic(found.summary());
  for (const kind of ["text", "mark", "edge", "bar", "ring"]) assert.ok(found.failures().some((line) => line.includes(`${kind} of`)), kind);
});

const computed = (selector, property) => page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);

test("a real pointer paints the theme's hover and press colours", async () => {
  await show([ours("yellow"), built.read("yellow.css")], "", `<button class="btn btn-primary m-3">Save</button>`, light);
  const [[box], [label]] = [await boxes(page.locator("button")), await textBoxes(page.locator("button"))];
  await pointAt(page, box, async (state) => {
    const token = await page.evaluate((name) => getComputedStyle(document.body).getPropertyValue(name), `--primary-${state}`);
    const reading = (await screenshot(page)).text(label);
    assert.equal(reading.background, token);
    assert.ok(reading.ratio >= 4.5);
  });
});

test("links in text are underlined, also where they have the text's colour", async () => {
  await show([ours("yellow")], "", `<a href="#" id="plain">a</a><p class="text-bg-primary"><a href="#" class="link-danger">a</a>`, light);
  for (const link of ["#plain", ".link-danger"]) {
    assert.equal(await computed(link, "textDecorationLine"), "underline");
    assert.equal(await computed(link, "textDecorationColor"), await computed(link, "color"));
  }
});

test("the attributes and the system pick the mode, with or without the theme's own stylesheet", async () => {
  const dark = { ...light, colorScheme: "dark" };
  const more = { contrast: "more" };
  const cases = [
    ["", "", light, "light"],
    ["", "", dark, "dark"],
    ["", "", { ...light, ...more }, "light-high-contrast"],
    [`data-bs-theme="auto" data-mode="system"`, "", { ...dark, ...more }, "dark-high-contrast"],
    [`data-bs-theme="light"`, "", dark, "light"],
    [`data-bs-theme="light"`, "", { ...dark, ...more }, "light-high-contrast"],
    [`data-bs-theme="dark"`, `data-bs-theme="light"`, dark, "light"],
    ["", `data-bs-theme="dark"`, light, "dark"],
    [`data-mode="light"`, "", { ...dark, ...more }, "light"],
    [`data-mode="light" data-bs-theme="dark"`, "", light, "dark"],
    [`data-mode="light-high-contrast" data-bs-theme="dark"`, "", light, "dark-high-contrast"],
    [`data-mode="light-high-contrast"`, `data-bs-theme="dark"`, light, "dark-high-contrast"],
    [`data-bs-theme="dark"`, `data-mode="light"`, dark, "light"],
  ];
  const own = built.read("navy.css");
  await show([own], "", looks.slice(0, 4).map(({ mode }) => `<p id="${mode}" data-mode="${mode}" style="color: var(--danger-fill); background: var(--page)">`).join(""), light);
  const colors = {};
  for (const { mode } of looks.slice(0, 4)) colors[mode] = [await computed(`#${mode}`, "color"), await computed(`#${mode}`, "backgroundColor")].map(hex);
  assert.equal(new Set(Object.values(colors).map(String)).size, 4);

  for (const sheets of [[ours("navy")], [ours("navy"), own]]) {
    await show(sheets, "", "", light);
    for (const [root, region, media, mode] of cases) {
      await page.emulateMedia(media);
      const [fill, ground, scheme] = await page.evaluate((html) => {
        const parsed = new DOMParser().parseFromString(html, "text/html");
        for (const name of document.documentElement.getAttributeNames()) document.documentElement.removeAttribute(name);
        for (const { name, value } of parsed.documentElement.attributes) document.documentElement.setAttribute(name, value);
        document.body.replaceWith(parsed.body);
        const { backgroundColor, colorScheme } = getComputedStyle(document.querySelector("a"));
        return [backgroundColor, getComputedStyle(document.querySelector("kbd")).color, colorScheme];
      }, `<html ${root}><div ${region}><a class="btn btn-danger"></a><kbd></kbd></div>`);
      assert.deepEqual([hex(fill), hex(ground), scheme], [...colors[mode], mode.split("-")[0]], `${root} > ${region} in ${JSON.stringify(media)}`);
    }
  }
});
