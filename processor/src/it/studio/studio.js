// Starts the studio from the built jar, and drives its page.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import axe from "axe-core";
import { jar, scratch } from "../support/build.js";

/** Starts a studio with drafts of its own. */
export const studio = (...args) => studioIn({ folder: scratch(), state: scratch() }, ...args);

/**
 * Starts a studio in a working folder, with its drafts under `state`, and resolves once it listens on a
 * free port of the loopback address. `address` is the printed one. `url` lacks the key, so a page
 * opened there neither saves nor finds another page's edits.
 */
export function studioIn({ folder, state }, ...args) {
  const command = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar("processor"), "studio", ...args];
  const server = spawn("java", command, { cwd: folder, env: { ...process.env, XDG_STATE_HOME: state }, stdio: ["ignore", "pipe", "inherit"] });
  const stopped = new Promise((resolve) => server.on("exit", resolve));
  const stop = () => {
    server.kill();
    return stopped;
  };
  process.on("exit", stop);
  return new Promise((resolve, reject) => {
    createInterface({ input: server.stdout }).on("line", (line) => {
      const [address, url] = line.match(/(http:\/\/127\.0\.0\.1:\d+\/)\S*/) ?? [];
      if (url) resolve({ address, url, stop });
    });
    server.on("error", reject);
    server.on("exit", () => reject(new Error("The studio did not start.")));
  });
}

/** Waits until the page shows the solution of its newest draft. */
export const settled = (page) => page.waitForSelector('main[aria-busy="false"]');

export const tab = (page, name) => page.getByRole("tab", { name, exact: true }).click();

/** Opens a row of the editor, and returns it. */
export async function row(page, tabName, id) {
  await tab(page, tabName);
  const item = page.locator(`[data-item="${id}"]`);
  if ((await item.locator(".item-head").getAttribute("aria-expanded")) === "false") await item.locator(".item-head").click();
  return item;
}

export async function type(scope, name, text) {
  await scope.getByRole("textbox", { name, exact: true }).fill(text);
  await settled(scope.page?.() ?? scope);
}

/** Pins an entity in the first mode. */
export async function pin(page, entity, color) {
  const item = await row(page, "Entities", entity);
  await item.getByRole("button", { name: "Pin", exact: true }).click();
  await type(item, "Pinned colour", color);
}

/** Opens the studio for a test, which fails if the page throws or breaks its security policy. */
export async function open(t, chrome, server, options) {
  const page = await chrome.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  page.setDefaultTimeout(90_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(server.url);
  await settled(page);
  return page;
}

/** Clicks a button, and returns the path of what it downloads. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name, exact: true }).click()]);
  const path = join(scratch(), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** What axe-core finds, with all its default rules, outside what is painted in the user's theme. */
export async function violations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const found = await axe.run({ exclude: [".specimen"] }, { resultTypes: ["violations"], rules: { "target-size": { enabled: true } } });
    return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}
