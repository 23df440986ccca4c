// Writes docs/images/style-guide.png: the scales in a light mode over the pairs in a dark one.
// Usage: node report-screenshot.js (needs ImageMagick)
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { generate, openGuide } from "./report-support.js";
import { browser, root, scratch } from "./support.js";

const build = generate("Guides");
const chrome = await browser();
const shots = [];
for (const [view, colorScheme, height, query] of [["colors", "light", 550, ""], ["contrast", "dark", 414, "text on subtle"]]) {
  const page = await openGuide(chrome, build, "harbour", view, { colorScheme, viewport: { width: 1280, height: 800 }, deviceScaleFactor: 2 });
  await page.fill("#search", query);
  await page.locator("#search").blur();
  shots.push(join(scratch(), "shot.png"));
  await page.screenshot({ path: shots.at(-1), clip: { x: 0, y: 0, width: 1280, height } });
}
await chrome.close();
execFileSync("convert", [...shots, "-append", "-resize", "900x", "+dither", "-colors", "255", "-strip", `PNG8:${join(root, "docs/images/style-guide.png")}`]);
