// What the style guide's checks share: pages opened from disk, with whatever goes wrong in them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { classPath, jar, scratch, sourceFile } from "../support/build.js";

/** Runs the processor alone, which spares a large theme the compiling of its constants. */
export function generate(source, ...options) {
  const folder = scratch();
  execFileSync("javac", ["-proc:only", "-encoding", "UTF-8", "-cp", classPath, "-processorpath", jar("processor"), ...options, "-d", folder, sourceFile(source)], { stdio: "pipe" });
  return { folder, read: (name) => readFileSync(join(folder, name), "utf8") };
}

/** `page.trouble` collects errors, dialogs and requests for anything but the page. */
export async function openGuide(chrome, build, theme, view = "", options = {}) {
  const url = pathToFileURL(join(build.folder, `${theme}.html`)).href;
  const page = await chrome.newPage({ viewport: { width: 1280, height: 800 }, offline: true, ...options });
  page.trouble = [];
  page.on("pageerror", (error) => page.trouble.push(error.message));
  page.on("console", (message) => page.trouble.push(message.text()));
  page.on("dialog", (dialog) => page.trouble.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on("request", (request) => request.url().startsWith(url) || page.trouble.push(`request: ${request.url()}`));
  await page.goto(`${url}#${view}`);
  return page;
}

/** Follows a link of the navigation, and waits until its view is drawn. */
export const show = (page, view) => page.evaluate((hash) => new Promise((drawn) => {
  if (location.hash === hash) drawn();
  addEventListener("hashchange", drawn, { once: true });
  document.querySelector(`nav a[href="${hash}"]`).click();
}).then(() => {}), `#${view}`);
