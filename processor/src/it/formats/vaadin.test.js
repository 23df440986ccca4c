import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { buildSync } from "esbuild";
import { browser, hex } from "../support/browser.js";
import { compile, nodeModules, root } from "../support/build.js";
import { contrast } from "../support/contrast.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const lumo = join(nodeModules, "@vaadin/vaadin-lumo-styles");
const build = compile("Lumo");
const token = (brand, mode, name) => JSON.parse(build.read(`${brand}.${mode}.tokens.json`))[name].$value.hex;

const components = ["badge", "button", "checkbox", "grid", "login", "notification", "tabs", "text-field"];
const bundle = buildSync({
  stdin: { contents: components.map((name) => `import "@vaadin/${name}";`).join(""), resolveDir: nodeModules },
  bundle: true,
  minify: true,
  write: false,
}).outputFiles[0].text;

const chrome = await browser();
after(() => chrome.close());

// Offline, so that Vaadin's usage statistics have nowhere to go.
const page = await chrome.newPage({ offline: true, viewport: { width: 720, height: 1400 } });
await page.setContent(readFileSync(new URL("vaadin.html", import.meta.url), "utf8"));
// Ours comes first, the order in which it could lose.
const sheet = await page.addStyleTag({ content: build.read("yellow.vaadin.css") });
await page.addStyleTag({ path: join(lumo, "dist/lumo.css") });
await page.addScriptTag({ content: bundle });
await page.$eval("vaadin-grid", (grid) => {
  grid.items = ["Boxes", "Tape", "Tags"].map((item) => ({ item, aisle: "Packaging" }));
  grid.selectedItems = [grid.items[2]];
});
await page.getByText("Tags").waitFor();

async function wear(css, theme, media) {
  await page.emulateMedia({ colorScheme: "light", contrast: "no-preference", ...media });
  await sheet.evaluate(async (style, [css, theme]) => {
    style.textContent = css;
    document.documentElement.setAttribute("theme", theme);
    await new Promise(requestAnimationFrame);
    const finish = (scope) => {
      scope.getAnimations().forEach((animation) => animation.finish());
      scope.querySelectorAll("*").forEach((element) => element.shadowRoot && finish(element.shadowRoot));
    };
    finish(document);
  }, [css, theme]);
}

const background = async (selector) => hex(await page.$eval(selector, (element) => getComputedStyle(element).backgroundColor));

async function audit() {
  // Lumo paints striped and selected rows as gradients of one colour, and axe judges no gradient.
  await page.$$eval("vaadin-grid td", (cells) => cells.forEach(({ style }, i) => {
    style.background = "";
    const flat = getComputedStyle(cells[i]).backgroundImage.match(/^linear-gradient\((rgb\([^)]+\)), \1\)$/);
    if (flat) style.background = flat[1];
  }));
  // Lumo's fields have pseudo-elements that are invisible at rest, which would make axe give up.
  return contrast(page, { options: { ignorePseudo: true } });
}

test("the variables are Lumo's, and hold all its colours", () => {
  const declared = (css) => new Set(css.match(/--[\w-]+(?=:)/g));
  const colors = declared(read(lumo, "src/props/color.css"));
  const ours = build.read("navy.vaadin.css");
  const modes = [...ours.matchAll(/color-scheme: \w+;([^}]+)/g)];
  assert.equal(modes.length, 6);
  for (const [, block] of modes) assert.deepEqual([...colors].filter((name) => !declared(block).has(name)), []);

  const used = read(lumo, "dist/lumo.css");
  const theirs = declared(used);
  const mentioned = ours.match(/--[\w-]+/g);
  assert.deepEqual(mentioned.filter((name) => !name.startsWith("--hueproof-") && !theirs.has(name) && !used.includes(`var(${name},`)), []);
});

test("each pair that Lumo's components imply is in the proof", () => {
  const template = read(root, "runtime/src/main/resources/dev/hueproof/format/lumo.css");
  const role = (variable) => template.match(`--lumo-${variable}: {{(.+)}};`)[1];
  const hues = ["primary", "error", "success", "warning"];
  const surfaces = ["base-color", "tint-5pct", "shade-5pct", "contrast-5pct"];
  const greys = ["header", "body", "secondary", "tertiary"].map((name) => `${name}-text-color`);
  const implied = [
    ...[...greys, "contrast-60pct", "contrast-80pct", "contrast"].flatMap((text) =>
      [...surfaces, "contrast-10pct", "contrast-20pct", ...hues.map((hue) => `${hue}-color-10pct`)].map((on) => [text, on, 4.5])),
    ...hues.flatMap((hue) => [...surfaces, `${hue}-color-10pct`].map((on) => [`${hue}-text-color`, on, 4.5])),
    ...hues.map((hue) => [`${hue}-contrast-color`, `${hue}-color`, 4.5]),
    ...["primary-color-50pct", "error-color-50pct", "contrast-50pct"].flatMap((line) => surfaces.map((on) => [line, on, 3])),
  ];
  const { modes, pairs } = JSON.parse(build.read("yellow.contrast.json"));
  const unproven = implied.filter(([text, on, floor]) => {
    const [foreground, background] = [role(text), role(on)];
    const proofs = pairs.filter((pair) => pair.foreground === foreground && pair.background === background && pair.required >= floor);
    return new Set(proofs.map((pair) => pair.mode)).size < modes.length;
  });
  assert.deepEqual(unproven, []);
});

for (const brand of ["yellow", "navy", "pink"]) {
  test(`Vaadin's components are readable in ${brand}`, async () => {
    for (const [mode, theme, media] of [
      ["light", ""],
      ["dark", "dark"],
      ["light-high-contrast", "", { contrast: "more" }],
      ["dark-high-contrast", "dark", { contrast: "more" }],
    ]) {
      await wear(build.read(`${brand}.vaadin.css`), theme, media);
      assert.equal(await background("html"), token(brand, mode, "page"), mode);
      assert.equal(await background("#primary"), token(brand, mode, "primary"), mode);
      const { passed, ...rest } = await audit();
      assert.deepEqual(rest, { failed: [], unknown: [] }, mode);
      assert.ok(passed > 60, `${mode}: only ${passed} pieces of text were judged`);
    }
  });
}

test("only theme=light-dark follows the system", async () => {
  for (const [mode, theme, media] of [
    ["light", "", { colorScheme: "dark" }],
    ["light", "light-dark", {}],
    ["dark", "light-dark", { colorScheme: "dark" }],
    ["light-high-contrast", "light-dark", { contrast: "more" }],
    ["dark-high-contrast", "light-dark", { colorScheme: "dark", contrast: "more" }],
  ]) {
    await wear(build.read("pink.vaadin.css"), theme, media);
    const text = hex(await page.$eval("a", (link) => getComputedStyle(link).color));
    assert.equal(text, token("pink", mode, "primary-text"), mode);
  }
});

test("the login overlay's description takes the label colour of its fill", async (t) => {
  await wear(build.read("yellow.vaadin.css"), "");
  const login = await page.evaluateHandle(() => document.body.appendChild(document.createElement("vaadin-login-overlay")));
  t.after(() => login.evaluate((element) => element.remove()));
  const color = await page.locator("[part=description]").evaluate((text) => getComputedStyle(text).color);
  assert.equal(hex(color), token("yellow", "light", "on-primary"));
});

test("components take the type, sizes, corners and shadows", async () => {
  await wear(build.read("shaped.vaadin.css"), "");
  const style = (selector, property) => page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);
  assert.equal(await style("#primary", "fontFamily"), "Georgia, serif");
  assert.equal(await style("h2", "fontFamily"), "Impact, fantasy");
  assert.equal(await style("h2", "fontSize"), "33.1776px");
  assert.equal(await style("#primary", "height"), "44px");
  assert.equal(await style("#primary", "marginTop"), "5px");
  assert.equal(await style("#primary", "borderRadius"), "10px");
  assert.equal(await style("vaadin-notification-card [part=overlay]", "borderRadius"), "20px");
  assert.match(await style("vaadin-notification-card [part=overlay]", "boxShadow"), /0px 12px 32px/);
});

test("axe finds the fault of setting only Lumo's primary colour", async () => {
  await wear(":root { --lumo-primary-color: #ffd400 }", "");
  assert.match((await audit()).failed.join("\n"), /#primary/);
});
