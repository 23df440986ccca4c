// Saving, conflicts and drafts, in Chromium. Each test goes on from the file that the last one left.
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { browser } from "../support/browser.js";
import { scratch } from "../support/build.js";
import { download, open, row, settled, studioIn, type, violations } from "./studio.js";

const source = ({ brand = "#0e7490", accent = "#b45309", contrast = 7, note = "Agreed with marketing." } = {}) => `import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;

@Theme
interface Shop {
  @Palette("${brand}") Rgba brand(); // ${note}
  @Palette("${accent}") Rgba accent();
  @Surface Rgba page();
  @Content(on = "page", contrast = ${contrast}) Rgba text();
}
`;

const place = { folder: scratch(), state: scratch() };
const file = join(place.folder, "Shop.java");
const onDisk = () => readFileSync(file, "utf8");
writeFileSync(file, source());
let [server, chrome] = await Promise.all([studioIn(place, "Shop.java"), browser()]);
after(() => Promise.all([server.stop(), chrome.close()]));

// A page of the browser itself would close without running its handlers.
const tabs = await chrome.newContext({ viewport: { width: 1440, height: 900 } });
const openTab = (t, url = server.address) => open(t, tabs, { url });
const click = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const status = (page, text) => page.locator(".save-status").getByText(text, { exact: true }).waitFor();
const colour = async (page, name) => (await row(page, "Palettes", name)).getByRole("textbox", { name: "Colour", exact: true });
const paint = async (page, name, value) => type(await row(page, "Palettes", name), "Colour", value);
const java = async (page) => readFileSync(await download(page, "Download Java"), "utf8");

const drafts = ({ state } = place) => {
  const folder = join(state, "hueproof", "drafts");
  return existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")).map((name) => join(folder, name)) : [];
};

async function until(isDone) {
  for (let left = 600; !isDone(); left--) {
    assert.ok(left, `never true: ${isDone}`);
    await sleep(50);
  }
}

async function save(page) {
  await page.keyboard.press("Control+s");
  await status(page, "Saved");
}

/** Closes a tab as a user does, and says whether the browser asked first. */
async function warnsOnClose(page) {
  let warned = false;
  page.on("dialog", (dialog) => {
    warned = true;
    dialog.accept();
  });
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  return warned;
}

test("saves over changes from an IDE, and the user settles a conflict", async (t) => {
  const page = await openTab(t);
  assert.equal(page.url(), server.url);
  await status(page, "Saved");
  await paint(page, "brand", "#7c3aed");
  await status(page, "Unsaved edits");
  writeFileSync(file, source({ contrast: 9, note: "New." }));
  await save(page);
  assert.equal(onDisk(), source({ brand: "#7c3aed", contrast: 9, note: "New." }));

  await click(page, "Undo");
  await status(page, "Unsaved edits");
  assert.equal(await java(page), source({ contrast: 9, note: "New." }));

  await paint(page, "accent", "#111188");
  writeFileSync(file, source({ brand: "#be185d", accent: "#881111" }));
  await status(page, "2 conflicts");
  await click(page, "Save");
  await page.getByText("Nothing was saved.").waitFor();
  assert.equal(onDisk(), source({ brand: "#be185d", accent: "#881111" }));
  assert.deepEqual(await violations(page), []);

  await page.reload();
  await status(page, "2 conflicts");
  const brand = page.getByRole("group", { name: "Conflict in brand" });
  assert.match(await brand.innerText(), /Here\s+#0e7490.*In the file\s+#be185d/s);
  await click(brand, "Use the file's");
  await click(page.getByRole("group", { name: "Conflict in accent" }), "Keep mine");
  await save(page);
  assert.equal(onDisk(), source({ brand: "#be185d", accent: "#111188" }));
  await until(() => !drafts().length);
});

test("two tabs save their own edits, and a deleted file comes back only when asked", async (t) => {
  const [one, two] = await Promise.all([openTab(t), openTab(t)]);
  await paint(one, "brand", "#0e7490");
  await paint(two, "accent", "#b45309");
  await save(one);
  await save(two);
  assert.equal(onDisk(), source());
  await two.close();

  await paint(one, "brand", "#7c3aed");
  rmSync(file);
  await click(one, "Save");
  await one.getByText("Nothing was saved.").waitFor();
  assert.ok(!existsSync(file));
  await click(one, "Write it again");
  await status(one, "Saved");
  assert.equal(onDisk(), source({ brand: "#7c3aed" }));
  await until(() => !drafts().length);
});

test("edits outlive their tabs and the studio, and only a real loss is warned of", async (t) => {
  const [one, two] = await Promise.all([openTab(t), openTab(t)]);
  await paint(one, "accent", "#111188");
  await paint(two, "brand", "#123456");
  await (await colour(two, "brand")).fill("#be185d");
  assert.equal(await warnsOnClose(two), false);
  await until(() => drafts().length === 2 && drafts().some((each) => existsSync(each) && readFileSync(each, "utf8").includes("#be185d")));
  assert.deepEqual(readdirSync(place.folder), ["Shop.java"]);
  if (process.platform !== "win32") assert.deepEqual([join(drafts()[0], ".."), ...drafts()].map((each) => statSync(each).mode & 0o777), [0o700, 0o600, 0o600]);

  await server.stop();
  await paint(one, "accent", "#222222");
  await one.getByText("Your latest edits are only in this tab").waitFor();
  assert.equal(await warnsOnClose(one), true);

  writeFileSync(file, source({ brand: "#7c3aed", contrast: 9 }));
  server = await studioIn(place, file);
  const keyless = await openTab(t, server.url);
  await paint(keyless, "brand", "#333333");
  assert.equal(await java(keyless), source({ brand: "#333333", contrast: 9 }));
  assert.equal(await warnsOnClose(keyless), false);

  const page = await openTab(t);
  await page.getByText("Your unsaved edits are back.").waitFor();
  await save(page);
  await click(page.getByRole("group", { name: "Other edits to Shop" }), "Open");
  await save(page);
  assert.equal(onDisk(), source({ brand: "#be185d", accent: "#111188", contrast: 9 }));
  await until(() => !drafts().length);
});

test("a new theme is saved in the working folder, never over a file, and is then followed", async (t) => {
  const fresh = { folder: scratch(), state: scratch() };
  writeFileSync(join(fresh.folder, "MyTheme.java"), "Taken");
  const own = await studioIn(fresh);
  t.after(own.stop);
  const page = await openTab(t, own.url);
  await paint(page, "brand", "#be185d");
  await status(page, "Cannot save");
  await page.goto(own.address);
  await status(page, "Not saved yet");
  await click(page, "Save");
  await click(page, "Save MyTheme.java");
  await page.getByText("MyTheme.java is there already").waitFor();
  await type(page, "Name", "Acme");
  await page.keyboard.press("Enter");
  await status(page, "Saved");
  assert.equal(readFileSync(join(fresh.folder, "MyTheme.java"), "utf8"), "Taken");

  const acme = join(fresh.folder, "Acme.java");
  assert.match(readFileSync(acme, "utf8"), /interface Acme extends StandardTheme.*#be185d/s);
  writeFileSync(acme, readFileSync(acme, "utf8").replace("#be185d", "#0f766e"));
  await page.getByText("Reloaded Acme.java.").waitFor();
  await settled(page);
  assert.equal(await (await colour(page, "brand")).inputValue(), "#0f766e");
  await until(() => !drafts(fresh).length);
});
