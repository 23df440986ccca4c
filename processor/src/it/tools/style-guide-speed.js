// Prints how much work the style guide of themes/Vast.java does to open and to answer: the CPU time
// of the page's main thread up to the next frame, which other programs disturb less than the clock.
// Usage: node tools/style-guide-speed.js
import { generate, openGuide, show } from "../style-guide/guide.js";
import { browser } from "../support/browser.js";

const RUNS = 7;

const set = (id, value, event) => (page) => page.evaluate(
  ([id, value, event]) => Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event(event)), [id, value, event]);
const steps = {
  "reload": (page) => page.reload(),
  "show tokens": (page) => show(page, "tokens"),
  "show pairs": (page) => show(page, "contrast"),
  "switch mode": set("mode", "dark", "change"),
  "switch vision": set("vision", "tritanopia", "change"),
  "first search": set("search", "v", "input"),
  "next search": set("search", "violet press", "input"),
};

async function measure(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  async function spent() {
    await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted))));
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "ThreadTime").value * 1000;
  }
  const times = {};
  for (const [name, step] of Object.entries(steps)) {
    const before = await spent();
    await step(page);
    times[name] = (await spent()) - before;
  }
  return times;
}

const build = generate("Vast");
const html = build.read("vast.html");
const { tokens, pairs } = JSON.parse(html.match(/id="data">(.*)<\/script>/)[1]);
console.log(`${tokens.length} tokens, ${pairs.flat().length} pairs, ${Buffer.byteLength(html)} bytes`);

const chrome = await browser();
const runs = [];
for (let run = 0; run < RUNS; run++) {
  const page = await openGuide(chrome, build, "vast");
  runs.push(await measure(page));
  await page.close();
}
await chrome.close();
for (const name of Object.keys(steps)) {
  console.log(`${name}: ${Math.round(runs.map((run) => run[name]).sort((a, b) => a - b)[RUNS >> 1])} ms, the median of ${RUNS}`);
}
