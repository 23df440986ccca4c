// How Lumo and Aura take a theme's variables and modes. The matrix measures their contrast.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { buildSync } from "esbuild";
import { wear } from "../matrix/vaadin-page.js";
import { browser, hex } from "../support/browser.js";
import { compile, nodeModules } from "../support/build.js";

const packaged = (path) => readFileSync(join(nodeModules, "@vaadin", path), "utf8");
const declared = (css) => new Set(css.match(/--[\w-]+(?=:)/g));
const build = compile("Vaadin");
const token = (mode, name) => JSON.parse(build.read(`shaped.${mode}.tokens.json`))[name].$value.hex;
const lumo = { ours: build.read("shaped.vaadin.css"), stock: packaged("vaadin-lumo-styles/dist/lumo.css") };
const aura = { ours: build.read("shaped.aura.css"), stock: packaged("aura/dist/aura.css") };

const script = buildSync({
  stdin: { contents: `import "@vaadin/button"; import "@vaadin/notification";`, resolveDir: nodeModules },
  bundle: true, minify: true, write: false,
}).outputFiles[0].text;

const chrome = await browser("--disable-gpu");
after(() => chrome.close());

async function open({ ours, stock }) {
  // Offline, so that Vaadin's usage statistics have nowhere to go.
  const page = await chrome.newPage({ offline: true });
  await page.setContent(`<!doctype html><style id="ours">${ours}</style><style>${stock}</style><h2>Stock</h2><a href="#stock">A link</a>
    <vaadin-button theme="primary">Save</vaadin-button><vaadin-notification-card>Saved</vaadin-notification-card>`);
  await page.addScriptTag({ content: script });
  return { page, style: (selector, property) => page.$eval(selector, (element, name) => getComputedStyle(element)[name], property) };
}

test("each mode sets all of Lumo's colours", () => {
  const colors = declared(packaged("vaadin-lumo-styles/src/props/color.css"));
  const modes = [...lumo.ours.matchAll(/color-scheme: \w+;([^}]+)/g)];
  assert.equal(modes.length, 6);
  for (const [, block] of modes) assert.deepEqual([...colors].filter((name) => !declared(block).has(name)), []);
});

for (const [name, theme] of Object.entries({ Lumo: lumo, Aura: aura })) {
  test(`the variables are ${name}'s, or are declared beside their use`, () => {
    const known = new Set((theme.stock + packaged("component-base/src/styles/user-colors.js")
      + packaged("progress-bar/src/styles/vaadin-progress-bar-base-styles.js") + packaged("grid/src/styles/vaadin-grid-base-styles.js")).match(/--[\w-]+/g));
    const own = declared(theme.ours);
    assert.deepEqual(theme.ours.match(/--[\w-]+/g).filter((each) => !(each.startsWith("--hueproof-") ? own : known).has(each)), []);
  });

  test(`${name} follows each colour scheme of Flow's, and underlines links`, async () => {
    const { page, style } = await open(theme);
    for (const scheme of ["", "light", "dark", "light dark", "dark light"]) {
      await wear(page, theme.ours, scheme);
      for (const [system, contrast] of [["light", "no-preference"], ["dark", "no-preference"], ["light", "more"], ["dark", "more"]]) {
        await page.emulateMedia({ colorScheme: system, contrast });
        const mode = (scheme.includes(" ") ? system : scheme || "light") + (contrast === "more" ? "-high-contrast" : "");
        const shown = [await style("html", "backgroundColor"), await style("h2", "color"), await style("vaadin-button", "backgroundColor")];
        assert.deepEqual(shown.map(hex), ["page", "text", "primary"].map((role) => token(mode, role)), `"${scheme}" on a ${system} system`);
      }
    }
    assert.equal(await style("a", "textDecorationLine"), "underline");
  });

  test(`${name} takes the fonts and corners`, async () => {
    const { style } = await open(theme);
    assert.equal(await style("vaadin-button", "fontFamily"), "Georgia, serif");
    assert.equal(await style("h2", "fontFamily"), "Impact, fantasy");
    assert.equal(await style("vaadin-button", "borderRadius"), "10px");
  });
}

test("Lumo takes the sizes and shadows", async () => {
  const { style } = await open(lumo);
  assert.equal(await style("h2", "fontSize"), "33.1776px");
  assert.equal(await style("vaadin-button", "height"), "44px");
  assert.equal(await style("vaadin-button", "marginTop"), "5px");
  assert.equal(await style("vaadin-notification-card [part=overlay]", "borderRadius"), "20px");
  assert.match(await style("vaadin-notification-card [part=overlay]", "boxShadow"), /0px 12px 32px/);
});

test("Aura gives a part of a page its own colour scheme", async () => {
  const { page, style } = await open(aura);
  await page.$eval("vaadin-button", (button) => (button.style.colorScheme = "dark"));
  assert.equal(hex(await style("vaadin-button", "backgroundColor")), token("dark", "primary"));
  assert.equal(hex(await style("h2", "color")), token("light", "text"));
});
