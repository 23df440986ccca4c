import assert from "node:assert/strict";
import { after, test } from "node:test";
import { browser, hex } from "../support/browser.js";
import { compile } from "../support/build.js";

const build = compile("Standard", "Single");
const java = {};
for (const line of build.run("Standard").trim().split("\n")) {
  const [mode, name, value] = line.split(" ");
  (java[mode] ??= {})[name] = value;
}
const chrome = await browser();
after(() => chrome.close());

/** What each element with an id really paints, for every token. */
async function painted(html, media = {}) {
  const page = await chrome.newPage(media);
  await page.setContent(html);
  await page.addStyleTag({ content: build.read("standard.css") });
  const seen = await page.$$eval("[id]", (elements, names) => elements.map((element) => {
    const colors = names.map((name) => {
      element.style.color = `var(--${name})`;
      return [name, getComputedStyle(element).color];
    });
    return { colors, scheme: getComputedStyle(element).colorScheme };
  }), Object.keys(java.light));
  await page.close();
  return seen.map(({ colors, scheme }) => ({ scheme, ...Object.fromEntries(colors.map(([n, c]) => [n, hex(c)])) }));
}

const expected = (mode) => ({ scheme: mode.split("-")[0], ...java[mode] });

for (const [mode, colorScheme, contrast] of [
  ["light", "light", "no-preference"],
  ["dark", "dark", "no-preference"],
  ["light-high-contrast", "light", "more"],
  ["dark-high-contrast", "dark", "more"],
]) {
  test(`the system's preference picks ${mode}, unless data-mode names one`, async () => {
    const media = { colorScheme, contrast };
    assert.deepEqual(await painted(`<p id=a>`, media), [expected(mode)]);
    assert.deepEqual(await painted(`<html data-mode=system><p id=a>`, media), [expected(mode)]);
    for (const named of ["light", "dark"]) {
      assert.deepEqual(await painted(`<html data-mode=${named}><p id=a>`, media), [expected(named)]);
    }
  });

  test(`modes nest either way under ${mode}`, async () => {
    const html = `<div data-mode=light><p id=a><div data-mode=dark><p id=b><div data-mode=light><p id=c>`;
    assert.deepEqual(await painted(html, { colorScheme, contrast }), ["light", "dark", "light"].map(expected));
  });
}

test("an alias of a name beyond ASCII resolves", async () => {
  const page = await chrome.newPage();
  await page.setContent(`<style>${build.read("single.css")}</style><p style="color: var(--one-text); background: var(--one-größe)">`);
  const style = await page.$eval("p", (p) => [getComputedStyle(p).color, getComputedStyle(p).backgroundColor]);
  assert.deepEqual(style.map(hex), ["#ffffff", "#ffffff"]);
});
