// Photographs the web example for .ci/screenshots. Usage: node web-screenshot.js FILE
import { stockroom } from "./stockroom.js";
import { browser } from "./support.js";

const [app, chrome] = await Promise.all([stockroom(), browser()]);
const page = await chrome.newPage({ reducedMotion: "reduce", viewport: { width: 960, height: 640 }, deviceScaleFactor: 2 });
await page.goto(`${app.url}/shops/sunflower`);
await page.selectOption("#density", "compact");
await page.fill("#units", "120");
await page.click("#add");
await page.waitForSelector("#name-error");
await page.mouse.move(0, 0);
await page.screenshot({ path: process.argv[2], fullPage: true });
await chrome.close();
app.stop();
