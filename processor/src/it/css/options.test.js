// Each CSS option, and each kind of value, against the Java constants.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { defineConfig, parse } from "@terrazzo/parser";
import { formatHex, formatHex8, wcagContrast } from "culori";
import { browser } from "../support/browser.js";
import { compile } from "../support/build.js";

const build = compile("Options");
const java = {};
for (const line of build.run("Options").trim().split("\n")) {
  const [key, use, value] = line.split("\t");
  (java[key] ??= {})[use] = value;
}
const chrome = await browser();
after(() => chrome.close());

async function open(sheets, html, options = {}) {
  const page = await chrome.newPage(options);
  await page.setContent(`<!doctype html>${sheets.map((name) => `<style>${build.read(`${name}.css`)}</style>`).join("")}${html}`);
  return page;
}

/** What a property computes to on an element, for each of some values. */
function computed(page, id, property, values) {
  return page.locator(`#${id}`).evaluate((element, [property, values]) => values.map((value) => {
    element.style[property] = value;
    return getComputedStyle(element)[property];
  }), [property, values]);
}

async function assertColors(page, id, key) {
  const uses = Object.keys(java[key]);
  // The browser converts to sRGB itself.
  const seen = await computed(page, id, "backgroundColor", uses.map((use) => `rgb(from ${use} r g b / alpha)`));
  const hexes = seen.map((color) => (color.includes("/") ? formatHex8 : formatHex)(color));
  assert.deepEqual(Object.fromEntries(uses.map((use, i) => [use, hexes[i]])), java[key], `${id} as ${key}`);
}

const nested = (pick) => `<p id=top></p><div ${pick("dark")}><p id=dark></p><div ${pick("light")}><p id=light></p>
  <div ${pick("dark-high-contrast")}><p id=dark-high-contrast></p></div></div></div>`;
const byAttribute = nested((mode) => `data-mode=${mode}`);

for (const [theme, html] of Object.entries({
  ...Object.fromEntries(["plain", "lch", "hsl-channels", "rgb-channels", "light-dark", "layered", "wide", "open", "minified"].map((name) => [name, byAttribute])),
  classes: nested((mode) => `class=${mode}`),
  scoped: `<div class=one>${byAttribute}</div>`,
  preferred: `<p id=top></p>`,
  host: `<div><template shadowrootmode=open><style>${build.read("host.css")}</style>${nested((mode) => `data-theme=${mode}`)}</template></div>`,
})) {
  test(`${theme} computes to the constants`, async () => {
    const page = await open(theme === "host" ? [] : [theme], html);
    for (const [colorScheme, contrast] of [["light", "no-preference"], ["dark", "no-preference"], ["light", "more"], ["dark", "more"]]) {
      await page.emulateMedia({ colorScheme, contrast });
      await assertColors(page, "top", `${theme} ${colorScheme}${contrast === "more" ? "-high-contrast" : ""}`);
    }
    for (const mode of theme === "preferred" ? [] : ["dark", "light", "dark-high-contrast"]) {
      await assertColors(page, mode, `${theme} ${mode}`);
    }
    await page.close();
  });
}

test("fragments and modes nest either way", async () => {
  const html = `<p id=a></p><div class=sale><p id=b></p><div data-mode=light><p id=c></p></div></div>
    <div data-mode=light><p id=d class=sale></p><p id=e class=sale data-mode=dark></p></div>`;
  for (const [theme, sale] of [["plain", "sale"], ["minified", "sale-minified"]]) {
    const page = await open([`sale.${theme}`, theme], html, { colorScheme: "dark" });
    for (const [id, key] of Object.entries({ a: `${theme} dark`, b: `${sale} dark`, c: `${sale} light`, d: `${sale} light`, e: `${sale} dark` })) {
      await assertColors(page, id, key);
    }
  }
});

test("two brands share a page, and the nearer wins", async () => {
  const page = await open(["scoped", "other"], `<div data-mode=dark><div class=two><p id=a></p><div class=one><p id=b></p><p id=c data-mode=light></p>`);
  for (const [id, key] of Object.entries({ a: "other dark", b: "scoped dark", c: "scoped light" })) {
    await assertColors(page, id, key);
  }
});

test("lengths equal Java's at three widths, in every nesting of mode, density and fragment", async () => {
  const page = await open(["plain", "sale.plain"], `<p id=a></p><div data-density=compact><p id=b></p><div data-mode=dark><p id=c></p>
    <div class=sale><p id=d></p><div data-density=regular><p id=e></p><p id=f data-mode=light></p></div></div><p id=g data-density=regular></p>`);
  const keys = { a: "plain light regular", b: "plain light compact", c: "plain dark compact", d: "sale dark compact", e: "sale dark regular", f: "sale light regular", g: "plain dark regular" };
  for (const width of [300, 700, 1400]) {
    await page.setViewportSize({ width, height: 600 });
    for (const [id, key] of Object.entries(keys)) {
      const expected = Object.entries(java[`${key} ${width}`]);
      const seen = await computed(page, id, "textIndent", expected.map(([use]) => use));
      expected.forEach(([use, px], i) => assert.ok(Math.abs(parseFloat(seen[i]) - px) < 0.001, `${key} ${width} ${use}: ${seen[i]}, not ${px}`));
    }
  }
});

test("the other values are valid, and an odd font name stays a name", async () => {
  const page = await open(["hsl-channels"], "<p id=a>", { reducedMotion: "reduce" });
  const read = async (property, token) => (await computed(page, "a", property, [`var(--${token})`]))[0];
  assert.equal(await read("fontFamily", "odd"), String.raw`"*/ </style> ; \" $L \\", serif`);
  assert.match(await read("font", "type-title"), /^700 [\d.]+px \/ [\d.]+px system-ui/);
  assert.match(await read("boxShadow", "shadow-medium"), /^rgba.* 0px 1px 2px 0px, rgba.* 0px 4px 12px 0px$/);
  assert.match(await read("backgroundImage", "sunset"), /^linear-gradient\(45deg, rgb\(0, 194, 168\) 0%/);
  assert.match(await read("borderTop", "focus-outline"), /^2px solid rgb/);
  assert.equal(await read("transitionTimingFunction", "easing-standard"), "cubic-bezier(0.2, 0, 0, 1)");
  assert.equal(await read("zIndex", "z-modal"), "30");
  assert.equal(await read("transitionDuration", "duration-long"), "0s");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  assert.equal(await read("transitionDuration", "duration-long"), "0.42s");
});

test("every proven pair passes on a Display P3 screen, also in nested fragments", async () => {
  const places = ["light", "dark"].flatMap((mode) => [
    [mode, `data-mode=${mode}`],
    [mode, `data-mode=${mode}`, "class=sun", "class=navy"],
    [mode, "class=navy", `data-mode=${mode}`, "class=sun"],
    [mode, "class=sun", "class=navy", `data-mode=${mode}`],
  ]);
  const html = places.map(([, ...nest], i) => nest.reduceRight((inner, attribute) => `<div ${attribute}>${inner}</div>`, `<p id=p${i}></p>`));
  const page = await open(["navy.wide", "wide", "sun.wide"], html.join(""));
  await (await page.context().newCDPSession(page)).send("Emulation.setEmulatedMedia", { features: [{ name: "color-gamut", value: "p3" }] });
  for (const [place, [mode, ...nest]] of places.entries()) {
    const pairs = JSON.parse(build.read("wide.contrast.json")).pairs.filter((pair) => pair.mode === mode);
    const [fronts, backs] = await Promise.all(["foreground", "background"].map((side) => computed(page, `p${place}`, "color", pairs.map((pair) => `var(--${pair[side]})`))));
    assert.ok(fronts.some((color) => color.includes("display-p3")));
    pairs.forEach((pair, i) => assert.ok(wcagContrast(fronts[i], backs[i]) >= pair.required, `${nest}: ${JSON.stringify(pair)}`));
  }
});

test("a fragment that changes no colour keeps those of the fragment around it", async () => {
  const page = await open(["plain", "sale.plain", "square.plain"], "<div class=sale><div class=square><p id=a></p><p id=b data-mode=dark>");
  await assertColors(page, "a", "sale light");
  await assertColors(page, "b", "sale dark");
  assert.deepEqual(await computed(page, "a", "textIndent", ["var(--radius)"]), ["0px"]);
});

test("forced colours, overrides, layers and registration take effect", async () => {
  const forced = await open(["wide"], `<p id=a style="forced-color-adjust: none">`, { forcedColors: "active" });
  const hexes = async (values) => (await computed(forced, "a", "color", values)).map(formatHex);
  assert.deepEqual(await hexes(["page", "text", "link", "on-primary"].map((name) => `var(--${name})`)), await hexes(["Canvas", "CanvasText", "LinkText", "ButtonText"]));
  const host = await open(["open"], `<style>html { --user-text: red; --user-dark-text: lime }</style><p id=a></p><p id=b data-mode=dark>`);
  assert.deepEqual([await computed(host, "a", "color", ["var(--text)"]), await computed(host, "b", "color", ["var(--text)"])], [["rgb(255, 0, 0)"], ["rgb(0, 255, 0)"]]);
  const layered = await open(["layered"], `<style>:where(html) { --text: red }</style><p id=a style="--page: 3px">`);
  assert.deepEqual(await computed(layered, "a", "backgroundColor", ["var(--text)", "var(--page)"]), ["rgb(255, 0, 0)", "rgb(255, 255, 255)"]);
});

test("recipe and utility classes paint their tokens", async () => {
  const page = await open(["open"], `<button id=a class=button>a</button><button id=b class="button button--tone-danger"><i id=c class=button__icon></i></button>
    <p id=d dir=rtl class="surface-primary padding-inline-space-4">`);
  const style = (id, property) => page.locator(`#${id}`).evaluate((element, name) => getComputedStyle(element)[name], property);
  const token = (name) => java["open light"][`var(--${name})`];
  assert.equal(formatHex(await style("a", "backgroundColor")), token("primary"));
  assert.equal(formatHex(await style("b", "color")), token("on-danger"));
  assert.equal(formatHex(await style("d", "color")), token("on-primary"));
  assert.deepEqual([await style("c", "padding"), await style("d", "paddingRight")], ["24px", "16px"]);
  assert.match(await style("a", "letterSpacing"), /^-0\.\d+px$/);
  await page.hover("#a");
  assert.equal(formatHex(await style("a", "backgroundColor")), token("primary-hover"));
});

test("Terrazzo accepts every type", async () => {
  const config = defineConfig({}, { cwd: pathToFileURL(build.folder + "/") });
  const { tokens } = await parse([{ filename: pathToFileURL(`${build.folder}/plain.dark.tokens.json`), src: build.read("plain.dark.tokens.json") }], { config });
  assert.deepEqual(
    [...new Set(Object.values(tokens).map((token) => token.$type))].sort(),
    ["border", "color", "cubicBezier", "dimension", "duration", "fontFamily", "fontWeight", "gradient", "number", "shadow", "strokeStyle", "transition", "typography"],
  );
  assert.deepEqual(tokens["type-body"].$value.fontSize, { value: 1, unit: "rem" });
  assert.equal(tokens.fill.aliasOf, "primary");
});
