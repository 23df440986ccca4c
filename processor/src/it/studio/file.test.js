// The studio on a file, in Chromium.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { browser, hex } from "../support/browser.js";
import { scratch } from "../support/build.js";
import { download, open, row, settled, studio, tab, type, violations } from "./studio.js";

const MARKUP = "<img src=x onerror=alert(1)> <mark>bold</mark> </script>";
const source = (brand) => `import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;

/** ${MARKUP} */
@Theme
@Css(utilities = true)
interface Shop {
  /** ${MARKUP} */
  @Palette("${brand}") Rgba brand(); // Agreed with marketing.
  @Surface Rgba page();
  @Container(on = "page", color = "brand", fit = Fit.SOURCE) Rgba button();
  @Content(on = "page") @Waive("${MARKUP}") Rgba logo();

  default Rgba helper() { return brand(); }
}
`;

const folder = scratch();
const file = join(folder, "Shop.java");
writeFileSync(file, source("#0e7490"));
const [server, chrome] = await Promise.all([studio(file), browser()]);
after(() => Promise.all([server.stop(), chrome.close()]));

const button = async (page) =>
  hex(await page.locator('[data-mode="light"] [title="button"]').evaluate((node) => getComputedStyle(node).backgroundColor));

test("markup in a theme shows as text", async (t) => {
  const page = await open(t, chrome, server);
  assert.equal(await page.locator(".description").innerText(), MARKUP);
  await type(page, "Colour", MARKUP);
  assert.ok((await page.locator(".problem").first().innerText()).includes("<img src=x"));
  await tab(page, "Theme");
  assert.equal(await page.locator(".description").innerText(), MARKUP);
  await tab(page, "Java");
  assert.ok((await page.locator(".listing").innerText()).includes(`/** ${MARKUP} */`));
  assert.equal(await page.locator("main img, aside img, mark, body script").count(), 0);
});

test("reloads on save, shows compile errors, and without the key never writes", async (t) => {
  const page = await open(t, chrome, server);
  assert.equal(await button(page), "#0e7490");
  await type(await row(page, "Palettes", "brand"), "Colour", "#7c3aed");
  assert.equal(readFileSync(await download(page, "Download Java"), "utf8"), source("#7c3aed"));
  assert.equal(readFileSync(file, "utf8"), source("#0e7490"));

  writeFileSync(file, source("#be185d").replace("return brand();", "return brand()"));
  assert.match(await page.getByRole("alert").innerText(), /Shop\.java:14 ';' expected/);
  assert.equal(await button(page), "#7c3aed");
  assert.deepEqual(await violations(page), []);

  await page.getByRole("button", { name: "Download Java" }).click();
  await page.locator(".notice", { hasText: "Shop.java cannot be read as it is now" }).waitFor();

  const inIde = (brand) => source(brand).replace("marketing", "sales").replace("@Surface", "@Surface /* White. */");
  writeFileSync(file, inIde("#0e7490"));
  await page.getByText("Reloaded Shop.java, and kept your edits.").waitFor();
  await settled(page);
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.equal(readFileSync(await download(page, "Download Java"), "utf8"), inIde("#7c3aed"));

  await page.keyboard.press("Control+s");
  await page.getByText("Nothing was saved.").waitFor();
  await page.getByText("This page lacks the key").waitFor();

  await page.getByRole("button", { name: "Undo" }).click();
  await settled(page);
  assert.equal(await button(page), "#0e7490");
  assert.equal(readFileSync(await download(page, "Download Java"), "utf8"), inIde("#0e7490"));
  assert.deepEqual(readdirSync(folder), ["Shop.java"]);
  assert.equal(readFileSync(file, "utf8"), inIde("#0e7490"));
});
