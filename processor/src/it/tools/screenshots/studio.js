// Draws docs/images/studio.png: the studio with a new brand colour, a failing pin and its fix.
import { pin, settled, studio, tab, type } from "../../studio/studio.js";
import { camera, picture } from "./picture.js";

const [server, chrome] = await Promise.all([studio(), camera()]);
const page = await chrome.newPage({ viewport: { width: 1440, height: 870 } });
await page.goto(server.address);
await settled(page);
await type(page, "Colour", "#0f766e");
// The sample would otherwise take whichever font this system has for system-ui.
await page.getByLabel("Font style", { exact: true }).selectOption("Grotesque");
await pin(page, "link", "#14b8a6");
await tab(page, "Design");
await page.waitForSelector("button.fix");
await page.mouse.move(0, 0);
await page.screenshot({ path: picture("studio") });
await chrome.close();
server.stop();
