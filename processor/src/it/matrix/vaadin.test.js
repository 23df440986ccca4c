// Vaadin's components under Lumo and Aura, in every state, measured from the pixels.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { browser } from "../support/browser.js";
import { nodeModules } from "../support/build.js";
import { plainText } from "../support/pixels.js";
import { compileBrands, looks } from "./looks.js";
import { results } from "./results.js";
import { openVaadin, wear } from "./vaadin-page.js";
import { readAll } from "./vaadin-readings.js";

const themes = {
  Lumo: { file: "vaadin.css", stock: "vaadin-lumo-styles/dist/lumo.css", tones: ["success", "warning", "error", "contrast"] },
  Aura: { file: "aura.css", stock: "aura/dist/aura.css", tones: ["success", "warning", "error", "info"] },
};

// The page is large, so the sample has only the two hardest looks.
const chosen = process.env.MATRIX === "all" ? looks : looks.slice(0, 2);

const build = compileBrands("VAADIN", "AURA");
const chromium = await browser(...plainText, "--disable-gpu");
after(() => chromium.close());

for (const [name, { file, stock, tones }] of Object.entries(themes)) {
  test(`Vaadin's components hold in every state under ${name}`, async (t) => {
    const page = await openVaadin(chromium, readFileSync(join(nodeModules, "@vaadin", stock), "utf8"), tones);
    const all = results(name.toLowerCase());
    await readAll(page, chosen, async ({ brand, scheme, media }) => {
      await page.emulateMedia(media);
      await wear(page, build.read(`${brand}.${file}`), scheme);
    }, all);
    await page.close();
    await all.drawSheets(chromium);
    t.diagnostic(all.summary());
    assert.deepEqual(all.failures(), []);
  });
}
