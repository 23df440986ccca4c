// Each web format in its own framework, with Chromium as the judge.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { mergeConfigs } from "@pandacss/config/merge";
import { Generator } from "@pandacss/generator";
import pandaBase from "@pandacss/preset-base";
import Aura from "@primeuix/themes/aura";
import { formatHex, formatHex8, parse } from "culori";
import postcss from "postcss";
import tailwind3 from "tailwindcss3";
import { browser } from "../support/browser.js";
import { contrast } from "../support/contrast.js";
import { build, colors, modes, oddFont, tailwind } from "./exported.js";
import { nuxtColors, packaged, primeVue, react, reshaped, unpackNuxtUi } from "./libraries.js";

const chrome = await browser();
after(() => chrome.close());
const page = await chrome.newPage({ offline: true });
const load = (name) => import(pathToFileURL(join(build.folder, name)));
const schemes = ["light", "dark"];

async function show(css, html, root = "") {
  await page.goto("about:blank");
  await page.setContent(`<!doctype html><html ${root}><style>${css}</style><body>${html}`);
}

const style = (selector, property) => page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);
const toHex = (css) => ((parse(css).alpha ?? 1) < 1 ? formatHex8 : formatHex)(css);
const color = async (selector, property = "background-color") => toHex(await style(selector, property));
const declared = (css) => new Set(css.match(/--[\w-]+(?=\s*:)/g));

async function assertReadable(least) {
  if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, `${Date.now()}.png`) });
  const { failed, passed } = await contrast(page);
  assert.deepEqual(failed, []);
  assert.ok(passed >= least, `axe judged only ${passed} texts`);
}

/** Ours are all variables that the framework's own stylesheet has, but for these. */
function assertKnown(file, theirs, extra = []) {
  const known = new Set(theirs.match(/--[\w-]+/g));
  assert.deepEqual([...declared(build.read(file))].filter((name) => !known.has(name) && !/^--(text-color-|tw-sort)/.test(name)), extra);
}

const keys = { "größe": "grosse", "色": "u8272" };
const inMode = (theme, mode, html) => `<div ${theme === "odd" ? "class" : "data-mode"}="${mode}">${html}</div>`;

/** Each builds a page for a theme, and gives its CSS. */
const tailwinds = {
  4: (theme, html) => tailwind([`./${theme}.tailwind.css`], html),
  async 3(theme, html) {
    const config = { presets: [(await load(`${theme}.tailwind.cjs`)).default], content: [{ raw: html }] };
    const { css } = await postcss(tailwind3(config)).process("@tailwind base; @tailwind utilities;", { from: undefined });
    return build.read(`${theme}.css`) + css;
  },
};

for (const [version, compile] of Object.entries(tailwinds)) {
  test(`Tailwind ${version} shows every colour in every mode`, async () => {
    for (const theme of Object.keys(modes)) {
      const swatches = (mode) => Object.keys(colors(theme, mode)).map((name) => `<i class="bg-${keys[name] ?? name}"></i>`).join("");
      const html = modes[theme].map((mode) => inMode(theme, mode, swatches(mode))).join("");
      await show(await compile(theme, html), html);
      const shown = await page.$$eval("i", (all) => all.map((each) => getComputedStyle(each).backgroundColor));
      assert.deepEqual(shown.map(toHex), modes[theme].flatMap((mode) => Object.values(colors(theme, mode))), theme);
    }
  });

  test(`Tailwind ${version} has classes for the other tokens`, async () => {
    const html = `<p class="p-3 rounded-small z-modal opacity-faint duration-quick ease-settle shadow-deep type-quote border-edge bg-sunset text-in/50">
      <b class="font-odd font-strong text-hero"></b></p>`;
    for (const theme of ["odd", "1-lone"]) {
      await show(await compile(theme, html), html);
      const expected = {
        "padding-top": "12px", "border-top-left-radius": "7px", "z-index": "30", opacity: "0.4", "transition-duration": "0.15s",
        "transition-timing-function": "cubic-bezier(0, 0, 0.58, 1)", "font-size": "20px", "letter-spacing": "-0.2px", "border-top-style": "dashed",
      };
      for (const [property, value] of Object.entries(expected)) assert.equal(await style("p", property), value, property);
      assert.match(await style("p", "box-shadow"), /0px -1px 2px 0px inset/);
      assert.match(await style("p", "background-image"), /^linear-gradient\(45deg/);
      assert.equal(await color("p", "color"), "#9f123980");
      assert.equal(await style("b", "font-family"), `${JSON.stringify(oddFont)}, serif`);
      assert.equal(await style("b", "font-size"), "30px");
    }
    const responsive = `<div data-density="compact"><p class="p-1 desktop:p-4"></p></div>`;
    await show(await compile("sunny", responsive), responsive);
    assert.equal(await style("p", "padding-top"), "12px");
  });
}

test("Panda turns the preset into classes that follow nested modes", async () => {
  for (const [theme, mode, name] of [["sunny", "dark", "primary-text"], ["odd", "2am", "text"], ["1-lone", "night", "text"]]) {
    const preset = (await load(`${theme}.panda.mjs`)).default;
    const config = mergeConfigs([pandaBase, preset, { cwd: build.folder, outdir: "styled", include: [], cssVarRoot: theme === "odd" ? ":root, div" : ":root, [data-mode]" }]);
    const panda = new Generator({ config, path: "", dependencies: [], hooks: {} });
    // Panda's own variable for "3" would be --spacing-3, which this theme has, so the key stays whole.
    const styles = { color: name, padding: theme === "1-lone" ? "spacing-3" : "3", borderRadius: "small", textStyle: theme === "sunny" ? "label" : "quote" };
    panda.encoder.processAtomic(styles);
    const sheet = panda.createSheet();
    panda.appendCssOfType("tokens", sheet);
    panda.appendParserCss(sheet);
    const classes = [...panda.decoder.classNames.keys()].join(" ");
    await show(build.read(`${theme}.css`) + panda.getCss(sheet), inMode(theme, mode, `<p class="${classes}">`));
    assert.equal(await color("p", "color"), colors(theme, mode)[name]);
    assert.equal(await style("p", "padding-top"), "12px");
    assert.equal(await style("p", "border-top-left-radius"), theme === "sunny" ? "3px" : "7px");
    assert.equal(await style("p", "font-weight"), theme === "sunny" ? "500" : "600");
  }
});

test("shadcn's class names are readable once Tailwind has built them", async () => {
  const pairs = ["card", "popover", "primary", "secondary", "muted", "accent", "destructive", "sidebar", "sidebar-primary", "sidebar-accent"];
  const html = `<main class="bg-background text-foreground">${pairs.map((name) => `<p class="bg-${name} text-${name}-foreground">${name}</p>`).join("")}
    <p class="text-primary">link</p><p class="text-destructive">error</p></main>`;
  const css = await tailwind(["./sunny.shadcn.css"], html);
  for (const mode of modes.sunny) {
    await page.emulateMedia({ contrast: mode.includes("high") ? "more" : "no-preference" });
    await show(css, html, `class="${mode.split("-")[0]}"`);
    assert.equal(await color(".bg-primary"), colors("sunny", mode).primary);
    assert.equal(await color(".bg-muted", "color"), colors("sunny", mode)["text-muted"]);
    await assertReadable(12);
  }
  await page.emulateMedia({ contrast: "no-preference" });
});

test("Preline's theme takes ours", async () => {
  assertKnown("sunny.preline.css", packaged("preline/theme.css") + packaged("tailwindcss/theme.css"), ["--primary-text", "--primary-text-hover", "--destructive-text", "--primary-subtle", "--primary-subtle-hover", "--primary-subtle-foreground"]);
  const pairs = [
    ...["primary", "secondary", "destructive", "layer", "surface", "muted", "tooltip"].map((name) => [name, `${name}-foreground`]),
    ["navbar", "navbar-nav-foreground"], ["sidebar-nav-active", "sidebar-nav-foreground"], ["dropdown", "dropdown-item-foreground"],
    ["card", "muted-foreground-1"], ["background", "primary"], ["background", "destructive"],
  ];
  const html = pairs.map(([fill, text]) => `<p class="bg-${fill} text-${text}">${text}</p>`).join("");
  const css = await tailwind(["preline/theme.css", "./sunny.preline.css"], html);
  for (const mode of schemes) {
    await show(css, html, `data-theme="theme-sunny" class="${mode}"`);
    assert.equal(await color(".bg-primary"), colors("sunny", mode).primary);
    assert.equal(await color(".bg-dropdown"), colors("sunny", mode).popover);
    await assertReadable(pairs.length);
  }
});

async function render(css, script, mode) {
  await show(`${css} * { transition: none !important }`, "<main></main>");
  await page.addScriptTag({ content: `window.mode = "${mode}"; ${script}` });
  await page.waitForSelector("button");
}

test("Radix Themes' components are readable in every variant", async () => {
  const theirs = packaged("@radix-ui/themes/styles.css");
  assertKnown("sunny.radix.css", theirs);
  const script = react(`import { Theme, Button, Badge, Link, Text, Flex } from "@radix-ui/themes"`, `<Theme appearance={mode}>
    {[undefined, "gray", "red", "green", "amber", "blue"].map((color) => <Flex gap="3" p="2" align="center">
      {["solid", "soft", "surface", "outline"].map((variant) => <><Button {...{ color, variant }}>Save</Button><Badge {...{ color, variant }}>New</Badge></>)}
      <Button color={color} highContrast>Save</Button><Link color={color} href="#">Link</Link><Text color={color}>Text</Text>
    </Flex>)}</Theme>`);
  for (const mode of schemes) {
    await render(build.read("sunny.radix.css") + theirs, script, mode);
    assert.equal(await color("button"), colors("sunny", mode).primary);
    assert.equal(await color(".radix-themes"), colors("sunny", mode).page);
    await assertReadable(66);
  }
});

test("Reshaped's components are readable in every variant", async () => {
  const slate = packaged("reshaped/dist/themes/slate/theme.css");
  assertKnown("sunny.reshaped.css", slate);
  const script = react(`import { Reshaped, Button, Text, View } from ${reshaped(build)}`, `<Reshaped theme="slate sunny" defaultColorMode={mode}>
    {["primary", "critical", "positive", "neutral"].map((color) => <View direction="row" gap={3} padding={2} backgroundColor="page">
      {["solid", "outline", "ghost"].map((variant) => <Button {...{ color, variant }} onClick={() => {}}>Save</Button>)}
      <Text color={color}>Text</Text>
      {[color, color + "-faded"].map((fill) => <View backgroundColor={fill} padding={2}>Panel</View>)}
    </View>)}</Reshaped>`);
  for (const mode of schemes) {
    await render(build.read("sunny.reshaped.css") + slate + packaged("reshaped/dist/bundle.css"), script, mode);
    assert.equal(await color("button"), colors("sunny", mode).primary);
    await assertReadable(24);
  }
});

test("PrimeVue's theme engine lays the preset over Aura", async () => {
  const ours = (await load("sunny.primevue.mjs")).default;
  const paths = (object) => Object.entries(object).flatMap(([key, value]) => typeof value === "object" ? paths(value).map((path) => `${key}.${path}`) : key);
  const known = new Set(paths(Aura));
  assert.deepEqual(paths(ours).filter((path) => !known.has(path)), schemes.map((mode) => `semantic.colorScheme.${mode}.focus.color`));

  const css = await primeVue(ours);
  const severities = ["primary", "secondary", "success", "info", "warn", "danger"];
  const html = `<main style="background: var(--p-content-background)"><input class="p-inputtext" value="Tape">${severities.map((severity) => `<div>
    ${["solid", "outlined", "text"].map((variant) => `<button class="p-button p-button-${severity} p-button-${variant}">Save</button>`).join("")}
    <span class="p-tag p-tag-${severity}">Tag</span><span class="p-badge p-badge-${severity}">New</span></div>`).join("")}
    ${["info", "success", "warn", "error"].map((kind) => `<p class="p-message p-message-${kind}">Message</p>`).join("")}
    <button class="p-button p-button-link">Link</button></main>`;
  for (const mode of schemes) {
    await show(css, html, `class="${mode}"`);
    assert.equal(await color("button"), colors("sunny", mode).primary);
    assert.equal(await color("button", "--p-focus-ring-color"), colors("sunny", mode)["focus-ring"]);
    await assertReadable(36);
  }
});

test("Templatical's stylesheet takes our variables in both of its themes", async () => {
  const theirs = packaged("@templatical/editor/dist/style.css");
  assertKnown("sunny.templatical.css", theirs);
  for (const mode of schemes) {
    await show(build.read("sunny.templatical.css") + theirs, `<div class="tpl" data-tpl-theme="${mode}"></div>`);
    for (const [name, role] of [["bg", "page"], ["text-muted", "text-muted"], ["primary", "primary-text"], ["danger-light", "danger-subtle"]]) {
      assert.equal(await color(".tpl", `--tpl-${name}`), colors("sunny", mode)[role]);
    }
  }
});

test("Nuxt UI's buttons, badges and alerts are readable in every variant", async () => {
  const { css: theirs, classes } = unpackNuxtUi(build);
  assertKnown("sunny.nuxt-ui.css", theirs, ["subtle", "hover"].flatMap((kind) => nuxtColors.map((name) => `--ui-${name}-${kind}`)));
  const texts = ["dimmed", "muted", "toned", "default", "highlighted"].map((name) => `text-${name} bg-accented`);
  const html = `<main class="bg-default flex flex-wrap gap-2 p-2">${[...classes, ...texts].map((names) => `<p class="${names}" style="width: auto">Save</p>`).join("")}</main>`;
  const css = await tailwind(["./sunny.nuxt-ui.css", "./nuxt.css"], html);
  for (const mode of schemes) {
    await show(css, html, `class="${mode}"`);
    assert.equal(await color("p"), colors("sunny", mode)["primary-text"]);
    assert.equal(await color("main"), colors("sunny", mode).page);
    assert.equal(await style("p", "border-top-left-radius"), "6px");
    await assertReadable(100);
  }
});

// By shape alone: Chromium reads our file, without the framework.
test("EVA's channels make the proven colours", async () => {
  for (const [mode, toggle] of [["light", ""], ["dark", "toggle-theme"]]) {
    for (const [name, role] of [["light", "page"], ["dark", "text"], ["brand", "primary-text"], ["accent", "accent-text"], ["extra", "danger-text"]]) {
      const html = `<p style="background: oklch(var(--${name}-lightness) var(--${name}-chroma) var(--${name}-hue))">`;
      await show(build.read("sunny.eva.css"), html, `class="current-theme theme-sunny ${toggle}"`);
      assert.equal(await color("p"), colors("sunny", mode)[role]);
    }
  }
});
