// The style guide in Chromium, against the stylesheet, the proof and Java's own constants.
import assert from "node:assert/strict";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import axe from "axe-core";
import { wcagContrast } from "culori";
import { browser, hex } from "../support/browser.js";
import { compile, nodeModules, scratch } from "../support/build.js";
import { generate, openGuide, show } from "./guide.js";

const guides = compile("Guides");
const source = join(scratch(), "Others.java");
writeFileSync(join(source, "../bare.tokens.json"), JSON.stringify({
  layer: { $type: "number", $value: 2, $description: "</script><!--", $deprecated: "Use <b>depth</b>." },
}));
writeFileSync(source, `import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba;
  @Theme @Export(Format.REPORT) @ImportTokens("figma-sds.resolver.json") interface Imported {}
  @Theme @Export(Format.REPORT) @ImportTokens("bare.tokens.json") interface Bare {}
  @Theme @Export(Format.REPORT) interface Plain {
    @Palette("#2f6bff") Rgba brand();
    @Surface Rgba page();
    @Content(on = "page") @Pin(mode = "light", value = "#777777") Rgba faint();
    @Content(on = "page", contrast = 12) Rgba text();
    @Container(on = "page", color = "brand", contrast = 4.5) Rgba button();
    @Content(on = "button", fit = Fit.EXTREME) Rgba label();
  }`);
const others = generate(source, "-Ahueproof.contrast=warn", `-Ahueproof.importPath=${join(nodeModules, "dtcg-examples")}`);

const chrome = await browser();
after(() => chrome.close());

const pages = [];
async function open(...args) {
  pages.push(await openGuide(chrome, ...args));
  return pages.at(-1);
}
afterEach(async () => {
  const closing = pages.splice(0);
  await Promise.all(closing.map((page) => page.close()));
  assert.deepEqual(closing.flatMap((page) => page.trouble), []);
});

const texts = (page, selector) => page.locator(selector).allTextContents();
const viewsOf = (page) => page.$$eval("nav a", (links) => links.map((link) => link.hash.slice(1)));
const styleOf = (page, selector, property) => page.$$eval(selector, (all, name) => all.map((each) => getComputedStyle(each)[name]), property);
const showAll = (page) => page.evaluate(() => {
  for (let more; (more = document.querySelector(".more:not([hidden]) button")); ) more.click();
});
const cut = (number) => (Math.floor(number * 100 + 1e-6) / 100).toFixed(2);

for (const theme of ["harbour", "awkward"]) {
  test(`${theme}: every token has a constant, and a CSS name that gives the colour shown`, async () => {
    const page = await open(guides, theme, "tokens");
    await page.addStyleTag({ content: guides.read(`${theme}.css`) });
    await page.selectOption("#mode", "dark");
    await showAll(page);
    const rows = await page.$$eval(".token", (all) => all.map((row) => {
      const [value, java, css] = [...row.querySelectorAll(".copy")].map((button) => button.textContent);
      const chip = row.querySelector(".chip span");
      row.dataset.mode = "dark";
      row.style.color = css;
      return { name: row.querySelector(".name").textContent, value, java, css: getComputedStyle(row).color, chip: chip && getComputedStyle(chip).backgroundColor };
    }));
    assert.deepEqual(rows.map((row) => row.name).sort(), Object.keys(JSON.parse(guides.read(`${theme}.dark.tokens.json`))).filter((key) => key[0] !== "$").sort());
    for (const { name, value, java, css, chip } of rows) {
      const [type, constant] = java.split(".");
      assert.ok(guides.read(`${type}.java`).replace(/\\u(\w{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16))).includes(` ${constant} =`), java);
      if (value.startsWith("#")) assert.deepEqual([hex(css), hex(chip)], [value, value], name);
    }
  });

  test(`${theme}: every pair of the proof is drawn, with its measures`, async () => {
    const page = await open(guides, theme, "contrast");
    const proof = JSON.parse(guides.read(`${theme}.contrast.json`));
    for (const mode of proof.modes.slice(0, 2)) {
      await page.selectOption("#mode", mode);
      await showAll(page);
      const cards = await page.$$eval(".pair", (all) => all.map((card) => {
        const { color, backgroundColor } = getComputedStyle(card.firstChild);
        return [card.querySelector(".name").textContent, { color, backgroundColor, measures: [...card.querySelectorAll(".measure")].map((line) => line.textContent) }];
      }));
      const expected = [...proof.pairs, ...proof.waived].filter((pair) => pair.mode === mode);
      assert.equal(cards.length, expected.length);
      const byName = new Map(cards);
      for (const pair of expected) {
        const name = `${pair.foreground} on ${pair.background || "the background"}`;
        const { color, backgroundColor, measures } = byName.get(name);
        const [ratio, lc] = measures.map((line) => line.replace("−", "-").match(/-?\d+(\.\d+)?/g));
        assert.equal(ratio[0], cut(pair.actual), name);
        assert.ok(Math.abs(ratio.at(-1) - (pair.actual - pair.required)) < 0.0102, name);
        assert.ok(Math.abs(wcagContrast(color, backgroundColor) - pair.actual) < 0.001 || color.startsWith("rgba"), name);
        assert.equal(lc?.[0], pair.actualLc && cut(pair.actualLc), name);
        assert.ok(!lc || Math.abs(lc.at(-1) - (pair.actualLc - pair.requiredLc)) < 0.0102, name);
      }
    }
  });
}

test("opens on the roles, each with its states, and lists them before the palettes", async () => {
  const page = await open(guides, "harbour");
  assert.deepEqual((await texts(page, "h3")).slice(0, 5), ["Surfaces", "Containers", "Content", "Scrims", "Scales"]);
  assert.deepEqual(await texts(page, ".role:first-child .name"), ["page", "primary", "text", "scrim"]);
  const colors = JSON.parse(guides.read("harbour.light.tokens.json"));
  const primary = await texts(page, "section:nth-of-type(2) .role:first-child .variant");
  assert.deepEqual(primary, [`primary ${colors.primary.$value.hex}`, "primary-hover", "primary-press", "primary-disabled"]);
  await show(page, "tokens");
  assert.equal((await texts(page, ".token .name"))[0], "page");
});

test("each foreground has one row, with its requirement and all its backgrounds", async () => {
  const page = await open(guides, "harbour", "contrast");
  await showAll(page);
  const rows = await page.$$eval(".foreground", (all) => all.map((row) =>
    [row.querySelector("h3").textContent, Number(row.querySelector(".aside").textContent.match(/needs (.*):1/)[1]), row.querySelectorAll(".pair").length]));
  assert.equal(rows[0][0], "text");
  const proof = JSON.parse(guides.read("harbour.contrast.json")).pairs.filter((pair) => pair.mode === "light");
  const expected = [...new Set(proof.map((pair) => pair.foreground))].map((name) => proof.filter((pair) => pair.foreground === name));
  assert.deepEqual(rows.sort(), expected.map((pairs) => [pairs[0].foreground, Number(cut(pairs[0].required)), pairs.length]).sort());
});

test("pairs can be narrowed by usage and ordered by margin", async () => {
  const page = await open(guides, "awkward", "contrast");
  await page.selectOption("#order", "margin");
  assert.equal((await texts(page, ".pair .name"))[0], "logo on page");
  await page.focus("#usage");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  assert.deepEqual(await texts(page, ".pair .name"), ["headline on page"]);
});

test("each vision gives the colours that Vision.simulate does", async () => {
  const page = await open(guides, "harbour", "tokens");
  await showAll(page);
  const expected = guides.run("Guides").trim().split("\n").map((line) => line.split(" "));
  for (const vision of new Set(expected.map(([name]) => name))) {
    await page.selectOption("#vision", vision.toLowerCase());
    const names = await texts(page, ".token:has(.chip) .name");
    const drawn = (await styleOf(page, ".chip span", "backgroundColor")).map((color, i) => [names[i], hex(color)]);
    assert.deepEqual(new Map(drawn), new Map(expected.filter(([name]) => name === vision).map((line) => line.slice(1))), vision);
  }
});

test("a recipe looks as its classes do under the stylesheet", async () => {
  const page = await open(guides, "harbour", "components");
  await page.addStyleTag({ content: guides.read("harbour.css") });
  const looks = await page.$$eval(".look", (all) => all.flatMap((look) => {
    const drawn = look.querySelectorAll(".component");
    const read = (element) => ["color", "backgroundColor", "padding", "borderRadius", "font"].map((name) => getComputedStyle(element)[name]);
    return [drawn[0], drawn[3]].map((component, disabled) => {
      const real = look.appendChild(document.createElement("div"));
      real.className = look.querySelector(".copy").textContent;
      real.ariaDisabled = Boolean(disabled);
      return [read(component), read(real)];
    });
  }));
  assert.equal(looks.length, 8);
  looks.forEach(([drawn, real]) => assert.deepEqual(drawn, real));
});

test("any theme gets the views that it can fill", async () => {
  const standard = await open(guides, "harbour", "components");
  assert.deepEqual(await texts(standard, "h3"), ["Recipes", "Standard roles"]);
  const unset = await standard.$eval(".s-stage", (stage) => [...document.getElementById("style").textContent.matchAll(/var\((--t-[\w-]+)/g)]
    .map((found) => found[1]).filter((name) => !stage.style.getPropertyValue(name)));
  assert.deepEqual(unset, []);

  const plain = await open(others, "plain", "components");
  assert.deepEqual(await texts(plain, ".scene > *"), ["Your order has shipped", "This line is set in text.", "button"]);
  await show(plain, "exceptions");
  assert.match(await plain.textContent("main"), /Failing.*faint on page.*Fails4\.47:1 needs 4\.5 margin −0\.03/);

  const imported = await open(others, "imported");
  assert.ok((await texts(imported, ".scale .name")).includes("color-gray"));
  await show(imported, "contrast");
  assert.match(await imported.textContent(".intro"), /Nothing is proven/);
  assert.deepEqual(await viewsOf(await open(others, "bare")), ["tokens", "contrast"]);
});

test("specimens have their tokens' values, and motion waits to be played", async () => {
  const page = await open(guides, "harbour", "type");
  assert.ok((await styleOf(page, ".line", "fontSize")).includes("18.4px"));
  await show(page, "space");
  assert.deepEqual((await styleOf(page, ".ruler div", "width")).slice(0, 3), ["36px", "4px", "8px"]);
  assert.match(await page.textContent(".specimen"), /Compact: 1\.75rem/);
  await show(page, "shape");
  assert.deepEqual(await styleOf(page, ".outlined", "borderRadius"), ["3px", "6px", "12px"]);
  assert.ok((await styleOf(page, ".raised", "boxShadow")).every((shadow) => shadow.includes("0px 1px 2px")));
  await show(page, "motion");
  const playing = await page.evaluate(() => {
    const before = document.getAnimations().length;
    document.querySelector(".player button").click();
    return [before, ...document.getAnimations().map((animation) => animation.effect.getTiming().duration)];
  });
  assert.deepEqual(playing, [0, 120]);
});

test("markup in a theme's text shows as text", async () => {
  const page = await open(guides, "awkward");
  assert.equal(await page.title(), "</title><b>R&D</b> {{data}} style guide");
  assert.equal(await page.textContent(".theme-note"), "Starts </script><!-- <script>alert(1)</script> & {{script}} $1 and ends é😀.");
  await show(page, "tokens");
  assert.ok((await texts(page, ".token .aside")).includes("<!-- <img src=x onerror=alert(1)> </SCRIPT>"));
  assert.deepEqual(await texts(await open(others, "bare"), ".token .aside"), ["</script><!--", "Deprecated Use <b>depth</b>."]);
  assert.equal(await page.locator("img, main i, main b, h1 b").count(), 0);
  await show(page, "exceptions");
  assert.match(await page.textContent(".pair"), /logo on page.*A <i>logo<\/i> --><\/script>/);
  const { pruned } = JSON.parse(guides.read("awkward.contrast.json"));
  assert.ok(pruned.length > 0);
  assert.deepEqual(await texts(page, ".pruned"), pruned.map(({ token, reason }) => token + reason));
});

test("search takes any spelling, and moves to a view that has results", async () => {
  const page = await open(guides, "harbour", "motion");
  for (const query of ["textMuted", "HarbourTokens.TEXT_MUTED", "var(--text-muted)"]) {
    await page.fill("#search", query);
    assert.deepEqual(await texts(page, ".token .name"), ["text-muted"], query);
  }
  await page.fill("#search", "#0D8A8F");
  assert.ok((await texts(page, ".token .name")).includes("brand"));
  await page.fill("#search", "text-muted on sidebar");
  assert.deepEqual(await texts(page, ".pair .name"), ["text-muted on sidebar"]);
  assert.equal(await page.textContent("#found"), "1 result in Contrast");
  await page.fill("#search", "<no such>");
  assert.equal(await page.textContent(".notice"), "Nothing here matches “<no such>”.");
});

test("the keyboard reaches the modes, the views, more items and the clipboard", async () => {
  const page = await open(guides, "harbour", "", { colorScheme: "dark", permissions: ["clipboard-read", "clipboard-write"] });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  assert.equal(await page.inputValue("#mode"), "dark");
  await press("Tab", "Tab", "Tab", "ArrowUp", "Tab", "Tab", "Tab", "Tab", "Enter");
  await page.waitForSelector(".token");
  assert.equal(await page.inputValue("#mode"), "light");
  await press("Tab", "Tab", "Enter");
  await page.waitForSelector("#toast:not(:empty)");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "HarbourTokens.PAGE");

  // As over plain HTTP, where there is no Clipboard API.
  await page.evaluate(() => (navigator.clipboard.writeText = undefined));
  await press("Tab", "Space");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "var(--page)");

  await page.focus(".more button");
  await press("Enter");
  assert.equal(await page.locator(".token:nth-child(101):focus").count(), 1);
  await press("Control+k");
  assert.equal(await page.locator("#search:focus").count(), 1);
});

for (const [theme, colorScheme, width] of [["harbour", "light", 1280], ["harbour", "dark", 320], ["awkward", "dark", 1280], ["awkward", "light", 320]]) {
  test(`axe finds nothing in ${theme}, ${colorScheme}, ${width}px wide, and nothing overflows`, async () => {
    const page = await open(guides, theme, "", { colorScheme, viewport: { width, height: 800 } });
    await page.evaluate(axe.source);
    for (const view of await viewsOf(page)) {
      await show(page, view);
      const found = await page.evaluate(async () => {
        const overflow = document.documentElement.scrollWidth - innerWidth;
        // Rows repeat, and axe is slow. Faint specimens are the theme's waived, exempt or non-text pairs.
        document.querySelectorAll("main li:nth-child(n + 7)").forEach((row) => row.querySelector(".aside .badge") || row.remove());
        const { violations, passes } = await axe.run({ exclude: ["[data-faint]"] }, { rules: { "target-size": { enabled: true } } });
        return { overflow, ran: passes.length > 10, violations: violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`)) };
      });
      assert.deepEqual(found, { overflow: 0, ran: true, violations: [] }, view);
    }
  });
}

test("10,000 tokens make a small file and a small document, and the last can be found", async () => {
  const vast = generate("Vast");
  const names = Object.keys(JSON.parse(vast.read("vast.light.tokens.json"))).filter((key) => key[0] !== "$");
  assert.ok(names.length > 10_000);
  assert.ok(statSync(join(vast.folder, "vast.html")).size < 1_000_000);
  const page = await open(vast, "vast");
  for (const view of await viewsOf(page)) {
    await show(page, view);
    assert.ok((await page.locator("*").count()) < 3000, view);
  }
  await show(page, "tokens");
  await page.fill("#search", names.at(-1));
  assert.deepEqual(await texts(page, ".token .name"), [names.at(-1)]);
});
