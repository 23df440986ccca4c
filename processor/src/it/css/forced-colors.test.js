// Every pair of text under forced colours, painted with and without the option.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { browser } from "../support/browser.js";
import { compile } from "../support/build.js";
import { plainText, screenshot, textBoxes } from "../support/pixels.js";

const build = compile("Forced");
const chrome = await browser(...plainText);
after(() => chrome.close());
const page = await chrome.newPage({ forcedColors: "active" });

/** The ratio of each pair, in the mode that the system's palette does not have. */
async function painted(theme, pairs, palette, adjust) {
  await page.emulateMedia({ colorScheme: palette });
  await page.setViewportSize({ width: 1200, height: 40 * Math.ceil(pairs.length / 40) });
  await page.setContent(`<!doctype html><html data-mode=${palette === "dark" ? "light" : "dark"}>
    <style>${build.read(`${theme}.css`)} body { margin: 0; background: var(--page); forced-color-adjust: ${adjust} }
      p { float: left; margin: 0; width: 30px; font: bold 20px/40px sans-serif }</style>
    ${pairs.map(([text, fill]) => `<p style="color: var(--${text}); background: var(--${fill})">H</p>`).join("")}`);
  const shot = await screenshot(page);
  return (await textBoxes(page.locator("p"))).map((box) => shot.text(box).ratio);
}

for (const theme of ["standard", "odd", "triangle"]) {
  // Opaque colours can also be used the other way round.
  const pairs = JSON.parse(build.read(`${theme}.contrast.json`)).pairs
    .filter((pair) => pair.mode === "light" && pair.required >= 4.5)
    .flatMap(({ foreground, background }) => [[foreground, background], [background, foreground]]);
  const under = (ratios, least) => pairs.flatMap((pair, i) => (ratios[i] < least(i) ? `${pair.join(" on ")} is ${ratios[i]}, not ${least(i)}` : []));

  for (const palette of ["light", "dark"]) {
    test(`${theme}, ${palette} palette: text that the browser forces is as good as without the option`, async () => {
      assert.ok(pairs.length > 0);
      const without = await painted(theme, pairs, palette, "auto");
      assert.deepEqual(under(await painted(`${theme}-forced`, pairs, palette, "auto"), (i) => Math.max(4.5, without[i])), []);
    });

    test(`${theme}, ${palette} palette: text that the browser leaves alone holds`, async () => {
      assert.deepEqual(under(await painted(`${theme}-forced`, pairs, palette, "none"), () => 4.5), []);
    });
  }
}

test("a selection with text of its own has the system's highlight, and a strong fill is inverted", async () => {
  await page.setContent(`<style>${build.read("odd-forced.css")}</style><body style="forced-color-adjust: none; margin: 0; display: flex">
    ${["var(--selection)", "Highlight", "var(--strong)", "CanvasText"].map((fill) => `<p style="margin: 0; padding: 10px; background: ${fill}"></p>`).join("")}`);
  const shot = await screenshot(page);
  assert.deepEqual([shot.at(10, 10), shot.at(50, 10)], [shot.at(30, 10), shot.at(70, 10)]);
});
