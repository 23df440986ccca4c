import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { browser, hex } from "../support/browser.js";
import { contrast } from "../support/contrast.js";
import { stockroom } from "./stockroom.js";

const modes = ["light", "dark", "light-high-contrast", "dark-high-contrast"];
const brands = { sunflower: "#ffd400", harbor: "#0a1f44", peony: "#ec4899" };

const [app, chrome] = await Promise.all([stockroom(), browser()]);
after(() => Promise.all([chrome.close(), app.stop()]));

async function open(t, shop, options = {}) {
  const page = await chrome.newPage({ viewport: { width: 1000, height: 900 }, reducedMotion: "reduce", ...options });
  t.after(() => page.close());
  await page.goto(`${app.url}/shops/${shop}`);
  return page;
}

/** Each mode's tokens, read from the text of the shop's stylesheet. */
async function tokens(shop) {
  const css = await (await fetch(`${app.url}/shops/${shop}/theme.css`)).text();
  return Object.fromEntries(modes.map((mode) => {
    const block = css.split(`[data-mode="${mode}"] {`)[1].split("}")[0];
    const values = Object.fromEntries([...block.matchAll(/--([\w-]+): (.+);/g)].map((match) => match.slice(1)));
    const resolve = (name) => (values[name].startsWith("var(") ? resolve(values[name].slice(6, -1)) : values[name]);
    return [mode, resolve];
  }));
}

/** For each token, a place that is clear of text: an element, and fractions of its width and height. */
const places = {
  page: ["main", 0.005, 0.5],
  sidebar: ["header", 0.005, 0.5],
  card: [".chart", 0.03, 0.5],
  muted: ["th", 0.9, 0.5],
  input: ["#units", 0.9, 0.5],
  primary: ["#add", 0.07, 0.5],
  secondary: ["#reset", 0.07, 0.5],
  "primary-subtle": [".notice", 0.02, 0.5],
  "danger-subtle": [".badge--tone-danger", 0.05, 0.5],
  chart1: [".chart svg", 0.9, 0.5],
};

async function pixels(page) {
  const image = PNG.sync.read(await page.screenshot());
  const boxes = await page.evaluate(
    (all) => all.map(([selector]) => document.querySelector(selector).getBoundingClientRect().toJSON()),
    Object.values(places),
  );
  return Object.fromEntries(Object.entries(places).map(([token, [, across, down]], i) => {
    const { x, y, width, height } = boxes[i];
    const at = 4 * (Math.floor(y + height * down) * image.width + Math.floor(x + width * across));
    return [token, "#" + image.data.toString("hex", at, at + 3)];
  }));
}

const expected = (value) => Object.fromEntries(Object.keys(places).map((token) => [token, value(token)]));

for (const [shop, brand] of Object.entries(brands)) {
  test(`${brand} is readable in every mode, and the pixels are its tokens`, async (t) => {
    const values = await tokens(shop);
    assert.equal(values.light("brand"), brand);
    const page = await open(t, shop);
    await page.click("#add");
    await page.waitForSelector("#name-error");
    await page.mouse.move(0, 0);
    for (const mode of modes) {
      await page.selectOption("#mode", mode);
      const { passed, ...rest } = await contrast(page);
      assert.deepEqual(rest, { failed: [], unknown: [] }, mode);
      assert.ok(passed > 50, `${mode}: only ${passed} pieces of text were judged`);
      if (mode.endsWith("high-contrast")) {
        assert.deepEqual((await contrast(page, { rule: "color-contrast-enhanced" })).failed, [], `${mode} at AAA`);
      }
      assert.deepEqual(await pixels(page), expected(values[mode]), mode);
    }
  });
}

const style = (page, selector, property) => page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);

test("the footer's fragment keeps the platform's colour in a shop of another", async (t) => {
  const [depot, peony] = [await tokens("depot"), await tokens("peony")];
  const page = await open(t, "peony");
  for (const mode of modes) {
    await page.selectOption("#mode", mode);
    assert.notEqual(depot[mode]("primary-subtle"), peony[mode]("primary-subtle"));
    assert.equal(hex(await style(page, "footer", "backgroundColor")), depot[mode]("primary-subtle"), mode);
  }
});

test("the density is saved, and motion follows the user's preference", async (t) => {
  const page = await open(t, "depot");
  const measure = async () => [await style(page, "#add", "height"), await style(page, ".card", "paddingTop"), await style(page, "#add", "transitionDuration")];
  assert.deepEqual(await measure(), ["36px", "16px", "0s"]);
  await page.selectOption("#density", "compact");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.reload();
  assert.deepEqual(await measure(), ["28px", "12px", "0.12s"]);
});

test("the recipe gives a button its hover and press", async (t) => {
  const { light } = await tokens("harbor");
  const page = await open(t, "harbor");
  await page.hover("#add");
  assert.equal(hex(await style(page, "#add", "backgroundColor")), light("primary-hover"));
  await page.mouse.down();
  assert.equal(hex(await style(page, "#add", "backgroundColor")), light("primary-press"));
});

test("axe finds a planted fault", async (t) => {
  const page = await open(t, "sunflower");
  await page.addStyleTag({ content: "#add { color: white }" });
  assert.deepEqual((await contrast(page)).failed.map((line) => line.split(":")[0]), ["#add"]);
});

test("the first paint has the saved mode", async (t) => {
  const values = await tokens("peony");
  const page = await open(t, "peony", { colorScheme: "light" });
  await page.selectOption("#mode", "dark");
  await page.addInitScript(() => {
    // The first animation frame comes just before the first paint.
    window.first = new Promise((resolve) =>
      requestAnimationFrame(() => resolve(getComputedStyle(document.documentElement).backgroundColor)));
  });
  // Neither a slow stylesheet nor a script that never arrives may show another colour.
  await page.route("**/theme.css", (route) => setTimeout(() => route.continue(), 200));
  await page.route("**/app.js", (route) => route.abort());
  await page.reload();
  assert.equal(hex(await page.evaluate(() => window.first)), values.dark("page"));
  assert.equal(await page.inputValue("#mode"), "dark");
});

test("System follows the browser's preferences", async (t) => {
  const values = await tokens("depot");
  const page = await open(t, "depot", { colorScheme: "dark", contrast: "more" });
  await page.selectOption("#mode", "light");
  await page.selectOption("#mode", "system");
  await page.reload();
  assert.deepEqual(await pixels(page), expected(values["dark-high-contrast"]));
});

test("the picker explains a bad colour, and only a good one changes the ETag", async (t) => {
  const sheet = `${app.url}/shops/depot/theme.css`;
  const etag = (await fetch(sheet)).headers.get("ETag");
  const revalidate = async () => (await fetch(sheet, { headers: { "If-None-Match": etag } })).status;
  const page = await open(t, "depot");

  await page.fill("#color", "tomatoe");
  await page.click("#apply");
  assert.match(await page.textContent("#color-error"), /"tomatoe" is not a colour/);
  assert.equal(await revalidate(), 304);

  await page.fill("#swatch", "#6d28d9");
  await page.click("#apply");
  await page.waitForURL("**/shops/depot");
  assert.equal(await revalidate(), 200);
  assert.equal((await pixels(page)).primary, "#6d28d9");
});
