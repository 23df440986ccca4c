// Writes docs/images/studio.png: the studio with a new brand colour, a failing pin and its fix.
// Usage: node studio-screenshot.js (needs ImageMagick)
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pin, row, settled, studio, tab, type } from "./studio.js";
import { browser, root, scratch } from "./support.js";

const [server, chrome] = await Promise.all([studio(), browser()]);
const page = await chrome.newPage({ viewport: { width: 1440, height: 870 } });
await page.goto(server.url);
await settled(page);
await type(page, "Colour", "#0f766e");
// The sample would otherwise take whichever font this system has for system-ui.
await type(await row(page, "Values", "fontBody"), "Value", "Inter, sans-serif");
await pin(page, "link", "#14b8a6");
await tab(page, "Palettes");
await page.waitForSelector("button.fix");
await page.mouse.move(0, 0);
const shot = join(scratch(), "shot.png");
await page.screenshot({ path: shot });
await chrome.close();
server.stop();
execFileSync("convert", [shot, "+dither", "-colors", "255", "-strip", `PNG8:${join(root, "docs/images/studio.png")}`]);
