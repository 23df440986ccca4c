// Prints how long a move of the hue slider takes to reach the preview of StandardTheme.
// Usage: node tools/studio-latency.js
import { settled, studio } from "../studio/studio.js";
import { browser } from "../support/browser.js";

const MOVES = 200;

const [server, chrome] = await Promise.all([studio(), browser()]);
const page = await chrome.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(server.url);
await settled(page);
const times = await page.getByRole("slider", { name: "Hue of Colour" }).evaluate(async (slider, moves) => {
  const main = document.querySelector("main");
  const all = [];
  for (let hue = 0; hue < moves; hue++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => main.ariaBusy === "false" && resolve(observer.disconnect()));
      observer.observe(main, { attributes: true });
      slider.value = hue;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    });
    all.push(performance.now() - start);
  }
  return all.sort((a, b) => a - b);
}, MOVES);
console.log(`median ${times[MOVES / 2].toFixed(0)} ms, 95th percentile ${times[MOVES * 0.95].toFixed(0)} ms, over ${MOVES} moves`);
await chrome.close();
server.stop();
