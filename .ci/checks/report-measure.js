// Prints how long the style guide of themes/Vast.java takes to open and to answer.
// Usage: node report-measure.js
import { generate, openGuide } from "./report-support.js";
import { browser } from "./support.js";

const RUNS = 7;

/** Runs in the page. Each time lasts until the next frame is painted. */
async function measure() {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await painted();
  const times = { open: performance.now() };
  async function time(name, act) {
    const start = performance.now();
    await act();
    await painted();
    times[name] = performance.now() - start;
  }
  const go = (hash) => () => new Promise((drawn) => {
    addEventListener("hashchange", drawn, { once: true });
    location.hash = hash;
  });
  const set = (id, value, event) => () => Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event(event));
  await time("show tokens", go("tokens"));
  await time("show pairs", go("contrast"));
  await time("switch mode", set("mode", "dark", "change"));
  await time("switch vision", set("vision", "tritanopia", "change"));
  await time("first search", set("search", "v", "input"));
  await time("next search", set("search", "violet press", "input"));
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
  runs.push(await page.evaluate(measure));
  await page.close();
}
await chrome.close();
for (const name of Object.keys(runs[0])) {
  console.log(`${name}: ${Math.round(runs.map((run) => run[name]).sort((a, b) => a - b)[RUNS >> 1])} ms, the median of ${RUNS}`);
}
