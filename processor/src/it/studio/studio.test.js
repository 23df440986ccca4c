// The studio without a file, in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { browser, hex } from "../support/browser.js";
import { compile } from "../support/build.js";
import { download, open, pin, row, settled, studio, tab, type, violations } from "./studio.js";

const [server, chrome] = await Promise.all([studio(), browser()]);
after(() => Promise.all([server.stop(), chrome.close()]));

const paint = async (page, mode, selector, property) =>
  hex(await page.locator(`[data-mode="${mode}"] ${selector}`).first().evaluate((node, name) => getComputedStyle(node)[name], property));
const button = (page) => paint(page, "light", ".s-primary", "backgroundColor");
const click = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const java = async (page) => readFileSync(await download(page, "Download Java"), "utf8");

test("change the brand, cause a failure, fix it, and compile the download to the preview's colours", async (t) => {
  const page = await open(t, chrome, server);
  await type(page, "Colour", "#be185d");
  assert.equal(await button(page), "#be185d");

  await pin(page, "textMuted", "#999999");
  assert.match(await page.locator(".problem").innerText(), /textMuted \(#999999\).*text needs 4\.5:1/s);
  const fix = page.locator("button.fix");
  const [, fixed] = (await fix.innerText()).match(/^Pin textMuted to (#\w{6}) in light$/);
  await fix.click();
  await page.getByText("Every pair is readable").waitFor();
  assert.equal(await paint(page, "light", ".s-muted", "color"), fixed);

  const file = await download(page, "Download Java");
  assert.equal(readFileSync(file, "utf8"), `import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

@Theme
@CheckUses
public interface MyTheme extends StandardTheme {
  @Override
  @Palette("#be185d")
  Rgba brand();

  @Override
  @Pin(mode = "light", value = "${fixed}")
  Rgba textMuted();
}
`);
  const css = compile(file).read("my-theme.css");
  const previewed = await page.$$eval("[data-mode] .s-stage", (samples) =>
    samples.flatMap((sample) => [...sample.style].map((name) => [sample.closest("[data-mode]").dataset.mode, name.slice(4), sample.style.getPropertyValue(name)])));
  const colors = previewed.filter(([, , value]) => value.startsWith("#"));
  assert.ok(colors.length > 200, `only ${colors.length} colours`);
  const built = await chrome.newPage();
  await built.addStyleTag({ content: css });
  const compiled = await built.evaluate((all) => all.map(([mode, name]) => {
    document.body.dataset.mode = mode;
    return [mode, name, getComputedStyle(document.body).getPropertyValue(`--${name}`)];
  }), colors);
  assert.deepEqual(compiled, colors);

  await tab(page, "Export");
  assert.equal(readFileSync(await download(page, "Download"), "utf8"), css);
});

test("the preview follows a drag, which is one step to undo and outlives a reload", async (t) => {
  const page = await open(t, chrome, server);
  const seen = [await button(page)];
  const { x, y, width, height } = await page.getByRole("slider", { name: "Hue of Colour" }).boundingBox();
  await page.mouse.move(x + width * 0.7, y + height / 2);
  await page.mouse.down();
  for (const share of [0.5, 0.3, 0.1]) {
    await page.mouse.move(x + width * share, y + height / 2, { steps: 4 });
    await settled(page);
    seen.push(await button(page));
  }
  await page.mouse.up();
  assert.equal(new Set(seen).size, 4);
  for (const [name, color] of [["Undo", seen[0]], ["Redo", seen[3]]]) {
    await click(page, name);
    await settled(page);
    assert.equal(await button(page), color);
  }
  await page.reload();
  await settled(page);
  assert.equal(await button(page), seen[3]);
});

test("builds a theme from a starter, a harmony, a mode, states and an entity", async (t) => {
  const page = await open(t, chrome, server, { permissions: ["clipboard-read", "clipboard-write"] });
  const create = async (noun, name) => {
    await type(page, `Name of a new ${noun}`, name);
    await click(page, `Add ${noun}`);
    await settled(page);
  };
  await click(page, "Minimal");
  await settled(page);
  await page.getByRole("button", { name: /^Triadic 2/ }).click();
  await tab(page, "Modes");
  await create("mode", "sepia");
  await type(page, "Background", "#f4ecd8");
  await tab(page, "States");
  await create("interaction", "press");
  await create("condition", "selected");
  await page.getByLabel("Crossed with the interactions").check();
  await tab(page, "Entities");
  await page.getByLabel("Kind of the new entity").selectOption("Content");
  await create("entity", "note");
  await page.getByRole("combobox", { name: "Colour" }).fill("accent");
  await type(page, "Contrast", "5,5");
  for (const name of ["press", "selected"]) await page.getByRole("checkbox", { name }).check();
  await tab(page, "Theme");
  await type(page, "Interface", "Acme");
  await type(page, "Package", "com.acme");

  await tab(page, "Java");
  await page.getByText("It compiles.").waitFor();
  await click(page, "Copy");
  await page.getByText("Copied Acme.java.").waitFor();
  const text = await page.evaluate(() => navigator.clipboard.readText());
  for (const part of [
    "package com.acme;",
    '@Mode(name = "dark", background = "#121212")\n@Mode(name = "sepia", background = "#f4ecd8")',
    '@Condition(name = "selected", contrast = 1.3, interactive = true)',
    '@Palette("triadic({brand}, 2)")\n  Rgba accent();',
    'color = "accent", contrast = 5.5, interactions = "press", conditions = "selected")\n  Rgba note();',
  ]) assert.ok(text.replace(/\n {6}/g, " ").includes(part), `${part} is not in ${text}`);
  await tab(page, "Tokens");
  await page.getByRole("rowheader", { name: "note-selected-press" }).waitFor();
});

test("an edit that is taken back leaves no override", async (t) => {
  const page = await open(t, chrome, server);
  const plain = await java(page);
  await type(page, "Colour", "teal");
  await click(page, "Reset Brand");
  const dark = await row(page, "Modes", "@Mode dark");
  await type(dark, "Background", "#000");
  assert.notEqual(await java(page), plain);
  await type(dark, "Background", "#111111");
  assert.equal(await java(page), plain);
});

test("works by keyboard alone", async (t) => {
  const page = await open(t, chrome, server);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await settled(page);
  };
  const tabTo = async (target, key = "Tab") => {
    await target.waitFor();
    for (let left = 80; !(await target.evaluate((node) => node === document.activeElement)); left--) {
      assert.ok(left, `Tab never reaches ${target}`);
      await page.keyboard.press(key);
    }
    assert.notEqual(await target.evaluate((node) => getComputedStyle(node).outlineStyle), "none");
  };
  const before = await button(page);
  await tabTo(page.getByRole("slider", { name: "Hue of Colour" }));
  await press("PageDown");
  assert.notEqual(await button(page), before);
  await press("Control+z");
  assert.equal(await button(page), before);

  await tabTo(page.getByRole("tab", { name: "Design" }), "Shift+Tab");
  await press("ArrowRight", "ArrowRight");
  await tabTo(page.getByRole("textbox", { name: "Background", exact: true }));
  await page.keyboard.type("#6e6e6e");
  await settled(page);
  await tabTo(page.locator("button.fix").first());
  await press("Enter");
  assert.equal(await page.locator(".verdict").innerText(), "No problems");
  assert.equal(await page.locator(".fixed button:focus").count(), 1);
});

for (const [colorScheme, width] of [["light", 1440], ["dark", 360]]) {
  test(`axe finds nothing, and nothing overflows, in ${colorScheme} at ${width}px`, async (t) => {
    const page = await open(t, chrome, server, { colorScheme, viewport: { width, height: 800 } });
    const check = async (where) => {
      assert.deepEqual(await violations(page), [], where);
      const spills = await page.$$eval("html, .panel", (all) => all.filter((node) => node.scrollWidth > node.clientWidth).length);
      assert.equal(spills, 0, where);
    };
    await check("at the start");
    for (const [editor, stage, ready] of [["Palettes", "Java", ".listing"], ["Modes", "Export", ".listing"], ["States", "Preview", ".s-stage"], ["Theme", "Preview", ".s-stage"]]) {
      await tab(page, editor);
      await tab(page, stage);
      await page.waitForSelector(ready);
      await check(`${editor} and ${stage}`);
    }
    await row(page, "Values", "spaceUnit");
    await check("Values");
    await pin(page, "link", "#aaa");
    await page.waitForSelector("button.fix");
    await tab(page, "Tokens");
    await page.getByLabel("Find a token").fill("link");
    await page.$$eval("details", (all) => all.forEach((each) => (each.open = true)));
    await check("with a problem");

    await page.locator("#problems").evaluate((node) => (node.style.color = "var(--line)"));
    assert.match((await violations(page)).join(), /color-contrast/, "axe misses a planted fault");
  });
}
