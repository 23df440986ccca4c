// Writes docs/images/web.png: the web example in a light yellow and a dark pink.
// Usage: node web-screenshot.js (needs ImageMagick)
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { stockroom } from "./stockroom.js";
import { browser, root, scratch } from "./support.js";

const [app, chrome] = await Promise.all([stockroom(), browser()]);
const shots = [];
for (const [shop, colorScheme] of [["sunflower", "light"], ["peony", "dark"]]) {
  const page = await chrome.newPage({ colorScheme, viewport: { width: 960, height: 600 }, deviceScaleFactor: 2 });
  await page.goto(`${app.url}/shops/${shop}`);
  await page.fill("#units", "120");
  await page.click("#add");
  await page.waitForSelector("#name-error");
  await page.mouse.move(0, 0);
  shots.push(join(scratch(), "shot.png"));
  await page.screenshot({ path: shots.at(-1), fullPage: true });
}
await chrome.close();
app.stop();
execFileSync("convert", [...shots, "-append", "-resize", "720x", "+dither", "-colors", "255", "-strip", `PNG8:${join(root, "docs/images/web.png")}`]);
