// The manual's dark sidebar in a light page, as Chromium resolves it.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { formatHex, wcagContrast } from "culori";
import { browser } from "../support/browser.js";
import { compile } from "../support/build.js";

const build = compile("Console");
const chrome = await browser();
after(() => chrome.close());

/** Opens a light page with a sidebar, and returns a way to read a variable's colour on an element. */
async function open(sheet, attributes) {
  const page = await chrome.newPage({ colorScheme: "light" });
  await page.setContent(`<!doctype html><style>${build.read(sheet)}</style><nav ${attributes}><a></a></nav><main></main>`);
  return async (selector, name) => formatHex(await page.locator(selector).evaluate((element, name) => {
    element.style.color = `var(--${name})`;
    return getComputedStyle(element).color;
  }, name));
}

async function assertHolds(color, fronts, backs, least) {
  for (const front of fronts) {
    for (const back of backs) {
      const ratio = wcagContrast(await color("a", front), await color("a", back));
      assert.ok(ratio >= least, `${front} on ${back} is ${ratio}`);
    }
  }
}

test("a sidebar in the dark mode is readable inside a light page", async () => {
  const color = await open("console.css", 'data-mode="dark"');
  assert.equal(await color("main", "page"), "#ffffff");
  assert.equal(await color("a", "sidebar"), "#14213d");
  await assertHolds(color, ["text", "link", "link-hover"], ["sidebar", "secondary", "secondary-press", "selection"], 4.5);
  await assertHolds(color, ["focus-ring"], ["sidebar"], 3);
});

test("shadcn's sidebar variables follow the class dark", async () => {
  const color = await open("console.shadcn.css", 'class="dark"');
  assert.equal(await color("main", "background"), "#ffffff");
  assert.equal(await color("a", "sidebar"), "#14213d");
  await assertHolds(color, ["sidebar-foreground", "sidebar-accent-foreground"], ["sidebar", "sidebar-accent"], 4.5);
  await assertHolds(color, ["sidebar-ring"], ["sidebar"], 3);
});
