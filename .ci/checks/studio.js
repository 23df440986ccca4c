// Starts the studio from the built jar, and drives its page.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { here, jar } from "./support.js";

/** Resolves once it listens, on a free port of the loopback address. */
export function studio(...file) {
  const command = ["-cp", jar("processor"), join(here, "studio-launcher.java"), ...file];
  const server = spawn("java", ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", ...command], { stdio: ["ignore", "pipe", "inherit"] });
  const stop = () => server.kill();
  process.on("exit", stop);
  return new Promise((resolve, reject) => {
    createInterface({ input: server.stdout }).on("line", (line) => {
      const url = line.match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0];
      if (url) resolve({ url, stop });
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
