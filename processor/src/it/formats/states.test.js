// The libraries' controls at rest, under the pointer, pressed and focused, measured from the pixels.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { browser } from "../support/browser.js";
import { boxes, plainText, screenshot, textBoxes } from "../support/pixels.js";
import { libraries } from "./controls.js";
import { react } from "./libraries.js";

const chrome = await browser(...plainText);
after(() => chrome.close());
const page = await chrome.newPage({ offline: true, viewport: { width: 1000, height: 100 }, deviceScaleFactor: 2 });

const looks = [["blue", "light"], ["yellow", "light"], ["grey", "dark"]];
const layout = `body { margin: 0 } * { transition: none !important; caret-color: transparent !important }
  .controls.controls { display: flex; gap: 24px; padding: 24px; align-items: center; min-height: 0 }
  button, input { font-weight: 700 !important }`;

async function show(brand, scheme, { css, html = "<main></main>", root = "", script }) {
  await page.goto("about:blank");
  // shadcn leaves it to the project to make dark: follow the class.
  await page.emulateMedia({ colorScheme: scheme });
  await page.setContent(`<!doctype html><html ${root}><style>${css}</style><style>${layout}</style><body>${html}`);
  if (script) await page.addScriptTag({ content: `window.mode = "${scheme}"; window.brand = "${brand}"; ${script}` });
  const controls = page.locator("button, input");
  await controls.first().waitFor();
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  return controls;
}

/** What each control shows in each state, with the ratio that it needs. */
async function measure(controls, ringless) {
  const [outlines, labels] = [await boxes(controls), await textBoxes(controls)];
  const around = ({ x, y, width, height }) => ({ x: Math.floor(x) - 20, y: Math.floor(y), width: Math.ceil(width) + 22, height: Math.ceil(height) + 1 });
  const readings = [];
  async function readLabel(state, i) {
    const shot = await screenshot(page, around(outlines[i]));
    readings.push({ state, control: i, needs: 4.5, ...shot.text(labels[i]) });
    return shot;
  }

  await page.mouse.move(0, 0);
  const rest = await screenshot(page);
  labels.forEach((label, control) => readings.push({ state: "rest", control, needs: 4.5, ...rest.text(label) }));
  for (const [i, box] of outlines.entries()) {
    await page.keyboard.press("Tab");
    const shot = await readLabel("focus", i);
    // Only what lies outside the control counts, or a strong fill would pass for a ring.
    const isField = await controls.nth(i).evaluate((control) => control.localName === "input");
    if (!ringless) readings.push({ state: "ring", control: i, needs: 3, ...shot.edge(box, { outside: 14, inside: isField ? 2 : 0 }) });
  }
  for (const [i, { x, y, width, height }] of outlines.entries()) {
    await page.mouse.move(x + width / 2, y + height / 2);
    await readLabel("hover", i);
    await page.mouse.down();
    await readLabel("press", i);
    await page.mouse.up();
  }
  return readings;
}

for (const [name, pageOf] of Object.entries(libraries)) {
  test(`${name}'s controls hold in every state`, async (t) => {
    const readings = [];
    for (const [brand, scheme] of looks) {
      const content = await pageOf(brand, scheme);
      const controls = await show(brand, scheme, content);
      readings.push(...(await measure(controls, content.ringless)).map((reading) => ({ brand, scheme, ...reading })));
      if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, `${name}-${brand}-${scheme}.png`) });
    }
    const short = readings.filter(({ ratio, needs }) => ratio < needs);
    t.diagnostic(`${short.length} of ${readings.length} readings are short`);
    assert.deepEqual(short.map((each) => `${each.brand} ${each.scheme}, control ${each.control}, ${each.state}: ${each.foreground} on ${each.background} is ${each.ratio.toFixed(2)}`), []);
  });
}

test("Radix's sliders and progress bars stand out from their tracks", async () => {
  const script = react(`import { Theme, Progress, Slider } from "@radix-ui/themes"`, `<Theme appearance={mode} className="controls">
    {["surface", "classic", "soft"].map((variant) => [<Progress {...{ variant }} size="3" value={50} style={{ flex: 1 }} />, <Slider {...{ variant }} size="3" value={[50]} style={{ flex: 1 }} />])}
    <style>{".rt-SliderThumb { opacity: 0 }"}</style><button /></Theme>`);
  for (const [brand, scheme] of looks) {
    await show(brand, scheme, { ...libraries["Radix Themes"](brand), script });
    const shot = await screenshot(page);
    const bars = await boxes(page.locator(".rt-ProgressIndicator, .rt-SliderRange"));
    assert.equal(bars.length, 6);
    for (const bar of bars) {
      const reading = shot.edge({ ...bar, x: bar.right }, { outside: 12, inside: 12 });
      assert.ok(reading.ratio >= 3, `${brand} ${scheme}: ${reading.foreground} beside ${reading.background}`);
    }
  }
});
