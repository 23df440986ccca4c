// Draws docs/images/style-guide.png: the roles in a light mode over the pairs in a dark one.
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { generate, openGuide } from "../../style-guide/guide.js";
import { camera, picture } from "./picture.js";

const build = generate("Guides");
const chrome = await camera();
const shots = [];
for (const [view, colorScheme, height, query] of [["colors", "light", 666, ""], ["contrast", "dark", 462, "text on subtle"]]) {
  const page = await openGuide(chrome, build, "harbour", view, { colorScheme, viewport: { width: 1280, height: 800 } });
  await page.fill("#search", query);
  await page.locator("#search").blur();
  shots.push(PNG.sync.read(await page.screenshot({ clip: { x: 0, y: 0, width: 1280, height } })));
}
await chrome.close();

const stacked = { width: 1280, height: shots[0].height + shots[1].height, data: Buffer.concat(shots.map((shot) => shot.data)) };
writeFileSync(picture("style-guide"), PNG.sync.write(stacked, { colorType: 2, deflateStrategy: 0 }));
