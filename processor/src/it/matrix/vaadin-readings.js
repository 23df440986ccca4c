// Puts Vaadin's components in a state, and measures what they paint.
import { screenshot } from "../support/pixels.js";
import { between, change } from "./results.js";
import { pseudoClasses } from "./states.js";

const buttons = "vaadin-button, vaadin-menu-bar-button, vaadin-upload-button, vaadin-message-input-button, vaadin-drawer-toggle";
const fields = `vaadin-text-field, vaadin-password-field, vaadin-number-field, vaadin-text-area:not([slot]), vaadin-time-picker,
  vaadin-multi-select-combo-box, vaadin-combo-box, vaadin-select, vaadin-date-picker`;
const items = "vaadin-item, vaadin-select-item[role], vaadin-combo-box-item, vaadin-menu-bar-item[role]";

/** What is measured besides text: a selector, a part in that element's shadow root or none, and the kinds of reading. */
const shapes = [
  [`${buttons}, ${items}, vaadin-tab, .row > vaadin-avatar, vaadin-details-summary, vaadin-accordion-heading`, "", "ring"],
  [`:is(${fields}):not([readonly], [opened])`, "input-field", "edge ring"],
  [`:is(${fields})[opened]`, "input-field", "edge"],
  [`:is(${fields}):not([readonly])`, "field-button", "mark"],
  ["vaadin-checkbox", "checkbox", "edge ring"],
  ["vaadin-checkbox:is([checked], [indeterminate])", "checkbox", "mark"],
  ["vaadin-radio-button", "radio", "edge ring"],
  ["vaadin-radio-button[checked]", "radio", "mark"],
  ["vaadin-switch", "switch", "edge ring mark"],
  ["vaadin-slider", "thumb", "thumb ring"],
  ["vaadin-slider, vaadin-range-slider", "track-fill", "bar"],
  [".row > vaadin-progress-bar", "value", "bar"],
  [`:is(${items}):is([selected], [menu-item-checked])`, "checkmark", "mark"],
  ["vaadin-details-summary, vaadin-accordion-heading", "toggle", "mark"],
  ["vaadin-drawer-toggle", "icon", "mark"],
  ["vaadin-month-calendar", "selected", "thumb"],
  ["vaadin-side-nav-item", "link", "ring"],
  ["vaadin-upload-file[complete]", "done-icon", "mark"],
  ["vaadin-upload-file[error]", "warning-icon", "mark"],
  ["vaadin-upload-file", "remove-button", "mark"],
];

/** An overlay that closed would otherwise pass unread. */
const overlayTexts = ["A tooltip", "A popover with", "Dialog", "Delete?", "Stockroom", "Open", "Sun"];

/** Runs in the page. Lists the visible text, through shadow roots, and the shapes. */
function survey(shapes) {
  const parent = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  const ancestors = (element) => (element ? [element, ...ancestors(parent(element))] : []);
  const nameOf = (element) => ancestors(element).filter((each) => each.localName.startsWith("vaadin-") && each.getRootNode() === document).slice(0, 2)
    .map((each) => `${each.localName.slice(7)}[${["theme", "checked", "invalid", "readonly", "color-index"].filter((name) => each.hasAttribute(name)).map((name) => each.getAttribute(name) || name).join(" ")}]`)
    .join(" in ");

  function isShown(element, box) {
    if (box.width < 3 || box.height < 2 || !element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && getComputedStyle(element).display !== "contents") return false;
    for (const each of ancestors(element)) {
      const [style, outer] = [getComputedStyle(each), each.getBoundingClientRect()];
      if (each.matches("[disabled], body > [aria-live]") || style.opacity === "0" || style.display === "none") return false;
      // The date picker's scrollers fade out at their ends.
      const fade = outer.height * { "vaadin-date-picker-month-scroller": 0.16, "vaadin-date-picker-year-scroller": 0.36 }[each.localName] || -4;
      const clips = style.display !== "contents" && (style.overflowY !== "visible" || fade > 0);
      if (clips && (box.top < outer.top + fade || box.bottom > outer.bottom - fade || box.left > outer.right - 3)) return false;
      if (each.matches(":popover-open")) break;
    }
    return true;
  }

  const found = [];
  const add = (kind, element, box, label) => isShown(element, box) && found.push({ kind, box: box.toJSON(), name: `${nameOf(element)} ${label}` });
  (function walk(node) {
    for (const child of node.childNodes) {
      if (child.nodeType === Node.TEXT_NODE && /\w/.test(child.data) && (!node.shadowRoot || child.assignedSlot)) {
        const range = document.createRange();
        range.selectNodeContents(child);
        const line = range.getClientRects()[0];
        if (line && line.height > 8) add("text", parent(child), new DOMRect(line.x, line.y + 2, line.width, line.height - 4), `"${child.data.trim()}"`);
      } else if (child.matches?.("input:not([type=checkbox], [type=radio], [type=range]), textarea")) {
        const { x, y, height } = child.getBoundingClientRect();
        if (!child.closest("vaadin-multi-select-combo-box") && (child.value || child.placeholder)) add("text", child, new DOMRect(x + 3, y + height / 2 - 7, Math.min(60, child.clientWidth - 6), 14), "value");
      } else {
        [child, child.shadowRoot].forEach((each) => each && walk(each));
      }
    }
  })(document.body);

  for (const [selector, part, kinds] of shapes) {
    for (const host of document.querySelectorAll(selector)) {
      for (const element of part ? host.shadowRoot.querySelectorAll(`[part~=${part}]`) : [host]) {
        kinds.split(" ").forEach((kind) => add(kind, element, element.getBoundingClientRect(), `${part} ${kind}`));
      }
    }
  }
  return found;
}

/** Runs in the page. Gives each glyph pixels that it covers whole, or takes that back, and ends every transition. */
function prepare(thick) {
  document.documentElement.style.webkitTextStrokeWidth = thick ? "1.2px" : "";
  // An avatar's initials are SVG.
  document.querySelectorAll("vaadin-avatar").forEach(({ style }) => Object.assign(style, { stroke: thick ? "currentColor" : "", strokeWidth: "4" }));
  (function finish(scope) {
    scope.getAnimations().forEach((animation) => (animation.effect.getTiming().iterations === Infinity ? animation.cancel() : animation.finish()));
    scope.querySelectorAll("*").forEach((element) => element.shadowRoot && finish(element.shadowRoot));
  })(document);
}

/** Puts every control in a state, by the pseudo-classes and attributes that Vaadin styles. */
async function force(page, session, state) {
  const { root } = await session.send("DOM.getDocument", { depth: -1, pierce: true });
  const nodes = (node) => [node, ...[...node.children ?? [], ...node.shadowRoots ?? []].flatMap(nodes)];
  const partOf = ({ attributes = [] }) => (attributes.includes("part") ? attributes[attributes.indexOf("part") + 1] : "");
  const focusable = (node) => /^(input-field|link)$/.test(partOf(node));
  const hoverable = (node) => /^(a$|vaadin-(?!grid-cell|date-picker-year$))/.test(node.localName) || /\b(input-field|link|content|body-row|button|selected|focused)\b/.test(partOf(node));
  // A field's frame never has the focus itself, and the browser's own outline would pass for a ring.
  const classes = (node) => (state === "focus" && partOf(node) === "input-field" ? ["focus-within"] : pseudoClasses[state]);
  await Promise.all(nodes(root).filter(state === "focus" ? focusable : hoverable)
    .map((node) => session.send("CSS.forcePseudoState", { nodeId: node.nodeId, forcedPseudoClasses: classes(node) })));

  const ringed = shapes.filter(([, , kinds]) => kinds.includes("ring")).map(([selector]) => selector).join();
  await page.$$eval(`${ringed}, vaadin-details, vaadin-accordion-panel`, (hosts, state) => hosts.forEach((host) => {
    host.toggleAttribute("active", state === "press");
    ["focused", "focus-ring"].forEach((name) => host.toggleAttribute(name, state === "focus"));
  }), state);
}

const inset = ({ x, y, width, height }, by) => ({ x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by });
const best = (readings) => readings.reduce((one, other) => (other.ratio > one.ratio ? other : one));

/** Each kind of reading, from a screenshot, a box, and the screenshot of the same look at rest. */
const measure = {
  text: (shot, box) => shot.text(box),
  mark: (shot, box) => shot.text(inset(box, 3)),
  // Three rows, since a read-only border is dashed and a thumb has its bar beside it.
  edge: (shot, box) => best([-4, 0, 3].map((down) => shot.edge({ ...box, y: box.y + down }, { outside: 7, inside: 3 }))),
  ring: (shot, box, rest) => best([-5, 0, 3].map((down) => change(rest, shot, { ...box, y: box.y + down }, { outside: 12 }))),
  thumb: (shot, { x, y, width }) => best(Array.from({ length: 10 }, (_, down) => between(shot.at(x + width / 2, y - 2 + down), shot.at(x - 2, y - 4)))),
  bar: (shot, { x, y, width, height }) => between(shot.at(x + width / 2, y + height / 2), shot.at(x + width + 30, y + height / 2)),
};

/** Reads each look in each state into `results`. `wear` dresses the page in a look. */
export async function readAll(page, looks, wear, results) {
  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  // Playwright's own screenshot spends seconds on a page of this size.
  const camera = {
    viewportSize: () => page.viewportSize(),
    screenshot: async () => Buffer.from((await session.send("Page.captureScreenshot", { optimizeForSpeed: true })).data, "base64"),
  };
  const atRest = new Map();
  for (const state of ["rest", "focus", "hover", "press"]) {
    if (state !== "rest") await force(page, session, state);
    let found;
    for (const look of looks) {
      await wear(look);
      await page.evaluate(prepare, true);
      // The looks differ only in colour, so they share one layout.
      found ??= (await page.evaluate(survey, shapes)).filter(({ kind }) => state === "focus" || kind !== "ring");
      const closed = overlayTexts.filter((text) => !found.some(({ name }) => name.endsWith(`"${text}"`)));
      if (closed.length) throw new Error(`No overlay shows ${closed.join(", ")}`);
      const shot = await screenshot(camera);
      if (state === "rest") atRest.set(look, shot);
      if (process.env.SHEETS) await page.evaluate(prepare, false);
      await results.add(page, look, state, found.map(({ kind, name, box }) =>
        ({ kind, name, box, needs: kind === "text" ? look.floor : 3, ...measure[kind](shot, box, atRest.get(look)) })));
    }
  }
}
