// Draws docs/images/web.png: the web example with a yellow brand and a form error.
import { stockroom } from "../../examples/stockroom.js";
import { camera, picture } from "./picture.js";

const [app, chrome] = await Promise.all([stockroom(), camera()]);
const page = await chrome.newPage({ reducedMotion: "reduce", viewport: { width: 960, height: 640 } });
await page.goto(`${app.url}/shops/sunflower`);
await page.selectOption("#density", "compact");
await page.fill("#units", "120");
await page.click("#add");
await page.waitForSelector("#name-error");
await page.mouse.move(0, 0);
await page.screenshot({ path: picture("web"), fullPage: true });
await chrome.close();
app.stop();
