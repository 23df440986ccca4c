// One page with Vaadin's free components, and every overlay open at once.
import { buildSync } from "esbuild";
import { nodeModules } from "../support/build.js";

const packages = `accordion app-layout/vaadin-drawer-toggle avatar avatar-group badge breadcrumbs button card checkbox combo-box confirm-dialog
  date-picker details dialog grid item list-box login menu-bar message-input message-list multi-select-combo-box
  notification number-field password-field popover progress-bar radio-group select side-nav slider slider/vaadin-range-slider switch tabs
  text-area text-field time-picker tooltip upload`.split(/\s+/);

const script = () => buildSync({
  stdin: { contents: packages.map((name) => `import "@vaadin/${name}${name.includes("/") ? ".js" : ""}";`).join(""), resolveDir: nodeModules },
  bundle: true, minify: true, write: false,
}).outputFiles[0].text;

const each = (items, html) => items.map(html).join("");
const row = (html) => `<div class="row">${html}</div>`;
const button = (theme, label = theme || "plain") => `<vaadin-button theme="${theme}">${label}</vaadin-button>`;
const invalid = `manual-validation invalid error-message="Wrong"`;
const link = `<a href="#link">a link</a>`;

/** `tones` are the colour variants that the theme has. */
const controls = (tones) => [
  each(["", "primary", "tertiary"], (kind) => row(each(["", ...tones], (tone) => button(`${kind} ${tone}`.trim(), tone || kind || "plain")))),
  row(`<h3>Heading</h3><span>Text with ${link}</span>${button("tertiary-inline", "inline")}<vaadin-drawer-toggle></vaadin-drawer-toggle>`),
  each(["", "filled"], (kind) => row(each(["", ...tones], (tone) => `<vaadin-badge theme="${kind} ${tone}">${tone || "plain"}</vaadin-badge>`))),
  each(["", "filled"], (kind) => row(`<vaadin-avatar theme="${kind}" abbr="HI"></vaadin-avatar>`
    + each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], (i) => `<vaadin-avatar theme="${kind}" abbr="HI" color-index="${i}"></vaadin-avatar>`))),
  row(`<vaadin-text-field label="Name" value="Tape" helper-text="Helper" required clear-button-visible></vaadin-text-field>
    <vaadin-text-field label="Invalid" value="Tape" ${invalid}></vaadin-text-field><vaadin-text-field label="Empty" placeholder="Hint"></vaadin-text-field>`),
  row(`<vaadin-password-field label="Password" placeholder="Hint"></vaadin-password-field>
    <vaadin-number-field label="Number" value="11" step-buttons-visible></vaadin-number-field><vaadin-text-area label="Area" value="Tape" min-rows="1"></vaadin-text-area>`),
  row(`<vaadin-text-field label="Read only" value="Tape" readonly></vaadin-text-field><vaadin-time-picker label="Time" value="11:11"></vaadin-time-picker>
    <vaadin-multi-select-combo-box label="Chips" style="width: 170px"></vaadin-multi-select-combo-box>`),
  row(each(["", "checked", "indeterminate", "checked readonly"], (state) => `<vaadin-checkbox label="Box" ${state}></vaadin-checkbox>`)
    + each(["", "checked"], (state) => `<vaadin-checkbox label="Box" ${state} ${invalid}></vaadin-checkbox>`)),
  row(each(["", "checked"], (state) => `<vaadin-radio-button label="Radio" ${state}></vaadin-radio-button><vaadin-switch label="Switch" ${state}></vaadin-switch>`)),
  row(`<vaadin-slider label="Slider" value="50" min-max-visible></vaadin-slider><vaadin-range-slider label="Range"></vaadin-range-slider>`),
  row(each(["", "success", "error"], (tone) => `<vaadin-progress-bar theme="${tone}" value="0.5"></vaadin-progress-bar>`)),
  row(each(["", "filled"], (kind) => `<vaadin-tabs theme="${kind}"><vaadin-tab>Items</vaadin-tab><vaadin-tab>Orders</vaadin-tab></vaadin-tabs>`)),
  row(each(["", "filled"], (kind) => `<vaadin-side-nav theme="${kind}" style="flex: 1"><span slot="label">Places</span>
    <vaadin-side-nav-item class="here" path="#here">Here<vaadin-badge slot="suffix">11</vaadin-badge></vaadin-side-nav-item>
    <vaadin-side-nav-item path="#there">There</vaadin-side-nav-item></vaadin-side-nav>`)),
  `<vaadin-breadcrumbs><vaadin-breadcrumbs-item path="/home">Home</vaadin-breadcrumbs-item><vaadin-breadcrumbs-item>Stock</vaadin-breadcrumbs-item></vaadin-breadcrumbs>`,
  row(`<vaadin-details summary="Details" opened>Inside</vaadin-details><vaadin-details theme="filled" summary="Filled" opened>Inside</vaadin-details>
    <vaadin-accordion><vaadin-accordion-panel summary="Panel">Inside</vaadin-accordion-panel></vaadin-accordion>`),
  row(each(["", "elevated", "outlined"], (kind) => `<vaadin-card theme="${kind}" card-title="Card"><div slot="subtitle">Subtitle</div>With ${link}</vaadin-card>`)),
  `<vaadin-grid theme="row-stripes" all-rows-visible><vaadin-grid-column path="item"></vaadin-grid-column><vaadin-grid-column header="More"></vaadin-grid-column></vaadin-grid>`,
  each(["", "primary", ...tones], (tone) => `<vaadin-notification-card theme="${tone}"><span>See ${link}</span>
    ${button("", "Undo")}${button("primary", "View")}${button("tertiary", "Close")}</vaadin-notification-card>`),
  `<vaadin-upload no-auto></vaadin-upload><vaadin-message-list></vaadin-message-list><vaadin-message-input></vaadin-message-input>`,
  `<vaadin-list-box selected="0"><vaadin-item>Chosen</vaadin-item><vaadin-item>Other</vaadin-item></vaadin-list-box>`,
].join("");

const overlays = `<vaadin-date-picker value="2031-03-11" style="left: 16px"></vaadin-date-picker>
  <vaadin-select value="Tape" style="left: 470px"></vaadin-select><vaadin-combo-box value="Tape" style="left: 640px"></vaadin-combo-box>
  <vaadin-menu-bar style="left: 830px"></vaadin-menu-bar>
  <span id="anchor" style="left: 900px; top: 1160px">Anchor</span>
  <vaadin-tooltip for="anchor" text="A tooltip" position="top" manual></vaadin-tooltip>
  <vaadin-popover for="anchor" position="bottom" no-close-on-outside-click>A popover with ${link}</vaadin-popover>
  <vaadin-dialog header-title="Dialog" modeless>Text with ${link}<div slot="footer">${button("primary", "Save")}</div></vaadin-dialog>
  <vaadin-confirm-dialog header="Delete?" message="It is gone for good" cancel-button-visible reject-button-visible></vaadin-confirm-dialog>
  <vaadin-login-overlay title="Stockroom" description="Boxes and tape" error no-autofocus></vaadin-login-overlay>`;

const place = (name, x, y, width) => `${name}::part(overlay) { position: fixed; left: ${x}px; top: ${y}px; width: ${width}px; min-width: 0; height: auto; margin: 0 }`;
const layout = `body { margin: 0 } ::part(backdrop) { display: none } *, ::part(overlay) { caret-color: transparent !important }
  vaadin-select::part(overlay) { translate: 0 48px }
  main { columns: 3; column-gap: 24px; column-fill: auto; height: 900px; padding: 16px } main > * { margin-bottom: 12px !important; break-inside: avoid }
  vaadin-date-picker::part(overlay) { position: fixed; left: 16px; top: 990px; height: 470px }
  .row > vaadin-button { min-width: 0; padding-inline: 6px } .row > vaadin-avatar { --vaadin-avatar-size: 28px }
  .row { display: flex; flex-wrap: wrap; gap: 12px; align-items: center } .row > vaadin-progress-bar { width: 140px }
  .row > [label]:not(vaadin-checkbox, vaadin-radio-button, vaadin-switch) { width: 140px }
  vaadin-notification-card { display: block; width: auto; --vaadin-notification-width: 100% } vaadin-notification-card::part(content) { display: flex; gap: 12px; align-items: center; padding-block: 0 }
  aside > [style] { position: absolute; top: 940px; width: 150px } aside > vaadin-menu-bar[style] { width: 220px }
  ${place("vaadin-dialog", 470, 1240, 220)} ${place("vaadin-confirm-dialog", 710, 1270, 360)} ${place("vaadin-login-overlay", 1100, 640, 380)}`;

/** Runs in the page. */
async function fill() {
  const one = (selector) => document.querySelector(selector);
  const settle = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)));
  const items = ["Boxes", "Tape"];
  Object.assign(one("vaadin-multi-select-combo-box"), { items, selectedItems: ["Tape"] });
  one("vaadin-combo-box").items = items;
  one("vaadin-select").items = items.map((label) => ({ label, value: label }));
  one("vaadin-menu-bar").items = [{ text: "File", children: [{ text: "Open", checked: true }, { text: "Delete", theme: "danger" }] }, { text: "Edit" }];
  one("vaadin-range-slider").value = [20, 60];
  one("vaadin-message-list").items = [{ text: "Hello", time: "Today", userName: "Help desk", userColorIndex: 1 }];
  one("vaadin-upload").files = [{ name: "done.txt", complete: true }, { name: "failed.txt", error: "Too big" }];

  const grid = one("vaadin-grid");
  one("vaadin-grid-column[header]").renderer = (cell) => {
    cell.innerHTML ||= `<a href="#link">a link</a> <vaadin-button theme="tertiary error small">Delete</vaadin-button>`;
  };
  grid.items = ["Boxes", "Tape", "Tags"].map((item) => ({ item }));
  grid.selectedItems = [grid.items[2]];
  await settle();
  document.querySelectorAll(".here").forEach((item) => item.setAttribute("current", ""));

  for (const name of ["login-overlay", "confirm-dialog", "dialog", "popover", "tooltip", "date-picker", "select", "combo-box"]) {
    one(`aside > vaadin-${name}`).opened = true;
    await settle();
  }
  const menu = one("vaadin-menu-bar");
  menu.querySelector("vaadin-menu-bar-button").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", keyCode: 40, bubbles: true, composed: true }));
  await settle();
  document.querySelectorAll("[focus-ring]").forEach((element) => ["focused", "focus-ring"].forEach((name) => element.removeAttribute(name)));
}

/** Opens the page. Hueproof's stylesheet goes before Vaadin's, the order in which it could lose. */
export async function openVaadin(chromium, stylesheet, tones) {
  // Offline, so that Vaadin's usage statistics have nowhere to go.
  const page = await chromium.newPage({ offline: true, viewport: { width: 1500, height: 1480 }, reducedMotion: "reduce" });
  await page.setContent(`<!doctype html><html lang="en"><style id="ours"></style><style>${stylesheet}</style><style>${layout}</style>
    <body><main>${controls(tones)}</main><aside>${overlays}</aside>`);
  // An overlay closes when focus moves on, so nothing may take it.
  await page.addScriptTag({ content: `HTMLElement.prototype.focus = () => {}; ${script()}` });
  await page.evaluate(fill);
  await page.locator("vaadin-month-calendar [part~=selected]").waitFor();
  return page;
}

/** Puts on a stylesheet, and sets a colour scheme such as `light dark` in the two ways that Flow does. */
export const wear = (page, css, scheme) => page.evaluate(([css, scheme]) => {
  const root = document.documentElement;
  document.getElementById("ours").textContent = css;
  root.style.colorScheme = scheme;
  if (scheme) root.setAttribute("theme", scheme.replace(" ", "-"));
  else root.removeAttribute("theme");
}, [css, scheme]);
