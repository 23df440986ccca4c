// The studio as a designer uses it: the first screen, the preview, fixes and exports.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { filterDeficiencyDeuter, formatHex, lrgb } from "culori";
import { browser, hex } from "../support/browser.js";
import { compile } from "../support/build.js";
import { download, open, pin, row, settled, studio, tab, type, violations } from "./studio.js";

const [server, chrome] = await Promise.all([studio(), browser()]);
after(() => Promise.all([server.stop(), chrome.close()]));

const light = (page, selector) => page.locator(`[data-mode="light"] ${selector}`).first();
const styleOf = (element, property) => element.evaluate((node, name) => getComputedStyle(node)[name], property);
const brandOf = (page) => page.getByRole("textbox", { name: "Colour", exact: true }).inputValue();

async function click(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

test("the first screen sets brand, neutral, radius, font and density, as overrides that compile", async (t) => {
  const page = await open(t, chrome, server, { viewport: { width: 800, height: 800 }, colorScheme: "dark" });
  await type(page, "Colour", "BE185D");
  await click(page, "Ocean");
  assert.equal(await page.locator("button:focus").innerText(), "Ocean");
  await page.getByRole("radio", { name: "Warm" }).check();
  await page.getByRole("slider", { name: "Radius slider" }).fill("12");
  await page.getByLabel("Font style", { exact: true }).selectOption("Serif");
  for (const name of ["Compact", "Roomy"]) await page.getByRole("radio", { name }).check();
  await click(page, "Undo");
  assert.ok(await page.getByRole("radio", { name: "Compact" }).isChecked(), "a density is one step to undo");
  await click(page, "Redo");
  await page.getByLabel("Modes to show").selectOption("light");
  const button = light(page, ".s-primary");
  const [fill, ...looks] = await Promise.all(["backgroundColor", "borderRadius", "minHeight", "fontFamily"].map((name) => styleOf(button, name)));
  assert.deepEqual([hex(fill), ...looks], ["#be185d", "12px", "44px", 'Georgia, "Iowan Old Style", "Times New Roman", serif']);
  assert.deepEqual(await violations(page), []);

  const file = await download(page, "Download Java");
  assert.equal(readFileSync(file, "utf8").split("public interface ")[1].replace(/\s+/g, " "), `MyTheme extends OceanTheme {
    @Override @Palette("#BE185D") Rgba brand();
    @Override @Palette("neutral({brand}, 1)") Rgba neutral();
    @Override @Token("0.75rem") Length radius();
    @Override @Token("Georgia, 'Iowan Old Style', 'Times New Roman', serif") FontStack fontBody();
    @Override @Token("0.3125rem") Length spaceUnit();
    @Override @Token("2.75rem") Length controlHeight();
  } `.replace(/\s+/g, " "));
  assert.match(compile(file).read("my-theme.css"), /--control-height: 2\.75rem.*--control-height: 1\.75rem/s);
});

test("a theme without those roles has its brand and backgrounds, and the formats that it can give", async (t) => {
  const page = await open(t, chrome, server);
  await click(page, "Paper");
  assert.equal(await brandOf(page), "#a8431f", "a brand that was not typed is the preset's");
  await type(page, "Colour", "c2410c");
  for (const preset of ["Terminal", "Minimal"]) {
    await click(page, preset);
    assert.equal(await brandOf(page), "#c2410c", preset);
    assert.equal(await page.locator("button:focus").innerText(), preset);
  }
  await page.getByText("This theme has no neutral, radius, font or density").waitFor();
  await type(page, "Background in light", "fffbeb");
  assert.equal(hex(await styleOf(light(page, ".board"), "backgroundColor")), "#fffbeb");
  await light(page, '[data-token="text"]').click();
  await page.locator('[data-item="text"]').getByRole("combobox", { name: "Colour" }).fill("1e3a8a");
  await tab(page, "Java");
  await page.getByText('"#1e3a8a"').waitFor();

  await tab(page, "Export");
  await page.locator(".refusals summary").click();
  assert.match(await page.locator(".refusals").innerText(), /Ghostty, WezTerm, Kitty, Warp\s+The theme lacks roles of TerminalTheme/);
  assert.ok(!(await page.getByLabel("Format").locator("option").allTextContents()).includes("Ghostty"));
  await page.getByLabel("Format").selectOption({ label: "Tailwind 4" });
  await page.getByRole("group", { name: "my-theme.tailwind.css" }).waitFor();
  assert.deepEqual(await violations(page), []);
});

test("each part is painted with the tokens that it names, and opens its role by mouse and by keyboard", async (t) => {
  const page = await open(t, chrome, server);
  const painted = await page.$$eval('[data-mode="dark"] .s-stage [data-token]', (parts) => parts.flatMap((part) => {
    const style = getComputedStyle(part);
    return Object.entries({ fill: style.backgroundColor, ink: style.color, edge: style.borderTopColor })
      .filter(([use]) => part.dataset[use])
      .map(([use, color]) => [part.dataset[use], color, style.getPropertyValue(`--t-${part.dataset[use]}`)]);
  }));
  assert.ok(painted.length > 80);
  for (const [token, color, value] of painted) assert.equal(hex(color), value, token);

  const opened = (name) => page.waitForSelector(`[data-item="${name}"] [aria-expanded="true"]:focus`);
  await light(page, ".s-danger").click();
  await opened("dangerFill");
  await page.getByRole("button", { name: "Entities" }).focus();
  for (const key of ["Tab", ...Array(5).fill("ArrowDown"), "Enter"]) await page.keyboard.press(key);
  await opened("link");

  // Culori has the same published matrix, and applies it to whatever channels it is given.
  const typical = lrgb(hex(await styleOf(light(page, ".s-danger"), "backgroundColor")));
  await page.getByLabel("Vision").selectOption("deuteranopia");
  const expected = formatHex({ ...filterDeficiencyDeuter(1)({ ...typical, mode: "rgb" }), mode: "lrgb" });
  assert.equal(hex(await styleOf(light(page, ".s-danger"), "backgroundColor")), expected);
});

test("a failing pair is marked where it shows, and the focus stays on its fix", async (t) => {
  const page = await open(t, chrome, server, { viewport: { width: 1280, height: 520 } });
  await pin(page, "link", "14b8a6");
  const marks = await page.$$eval("[data-fails]", (all) => all.map((part) => [part.closest("[data-mode]").dataset.mode, part.textContent, part.title]));
  assert.deepEqual(marks, [["light", "Read the notes", "link on card is 2.42, and needs 4.50"]]);
  await pin(page, "textMuted", "999");
  assert.deepEqual(await violations(page), []);
  // The helper leaves out the preview, whose colours and sizes are the theme's. Its structure is the studio's.
  const structure = await page.evaluate(() => window.axe.run('[data-mode="light"]', { rules: { "color-contrast": { enabled: false } } }));
  assert.deepEqual(structure.violations.map(({ id }) => id), []);

  for (const left of [1, 0]) {
    const fix = await page.locator(".problem").nth(left).locator("button.fix").elementHandle();
    await fix.press("Enter");
    await settled(page);
    assert.equal(await page.locator(".problem").count(), left);
    assert.ok(await fix.evaluate((node) => node === document.activeElement && node.getBoundingClientRect().bottom <= innerHeight));
  }
  assert.equal(await page.locator("[data-fails]").count(), 0);
});

test("an override that breaks many roles is one problem, in the compiler's words", async (t) => {
  const page = await open(t, chrome, server);
  const item = await row(page, "Entities", "page");
  await item.getByLabel("Mode to pin").selectOption("");
  await click(page, "Pin");
  const message = await page.locator(".problem p").textContent();
  const file = await download(page, "Download Java");
  assert.throws(() => compile(file), ({ stderr }) => /^1 error/m.test(stderr) && message.split("\n").every((line) => stderr.includes(line)));
  await click(page, "Pin page to #ffffff in light");
  assert.equal(await page.locator(".verdict").innerText(), "No problems");
});
