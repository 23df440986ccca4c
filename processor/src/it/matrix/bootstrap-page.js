// Bootstrap 5.3's components and colour utilities on one page. All of its text is measured, and
// these attributes ask for more:
//   data-edge   its border stands out from what is around it
//   data-mark   an icon stands out in these fractions of its width: from and to
//   data-bar    it stands out from the track to its right
const tones = ["primary", "secondary", "success", "info", "warning", "danger", "light", "dark"];
const each = (html, list = tones) => list.map(html).join("");
const row = (html) => `<div class="d-flex flex-wrap gap-3 align-items-center">${html}</div>`;
/** `light` is meant for dark backgrounds, so it is shown on those. */
const inks = tones.filter((tone) => tone !== "light");
const close = (more = "") => `<button class="btn-close ${more}" data-mark="0.2 0.8"></button>`;
const link = `<a href="#">Link</a>`;
const prose = `Text ${link} <code>code</code> <span class="text-body-secondary">Muted</span> <span class="text-danger">Red</span>`;

const buttons = [
  row(each((tone) => `<button class="btn btn-${tone}">Save</button>`)),
  row(each((tone) => `<button class="btn btn-outline-${tone}">Save</button>`, inks) + `<button class="btn btn-link">Link</button>`),
  row(each((more) => `<button class="btn ${more}">Save</button>`, ["btn-primary text-white", "btn-warning text-dark", "btn-secondary text-white", "btn-light text-danger"])),
  row(each((tone) => `<button class="btn btn-outline-${tone} active">On</button>`, inks)
    + `<input type="checkbox" class="btn-check" checked><label class="btn btn-outline-primary">On</label><button class="btn btn-primary" disabled>Off</button>`),
];

const utilities = [
  row(each((tone) => `<span class="text-${tone}">Text</span><a href="#" class="link-${tone}">Link</a>`, inks)),
  row(each((tone) => `<span class="badge text-bg-${tone}">New</span>`) + each((tone) => `<span class="badge bg-${tone}">Old</span>`, ["primary", "warning", "secondary"])),
  row(each((tone) => `<span class="p-2 bg-${tone}-subtle text-${tone}-emphasis border border-${tone}-subtle">Soft</span>`)),
  row(each((tone) => `<span class="p-2 bg-${tone} text-white">White</span>`, ["primary", "success", "danger", "dark", "black"])
    + each((tone) => `<span class="p-2 bg-${tone} text-dark">Dark</span>`, ["warning", "light", "white"])),
  row(each((kind) => `<span class="p-1 bg-body${kind} text-body${kind}">Body</span>`, ["", "-secondary", "-tertiary"])
    + `<mark>Mark</mark><kbd>Key</kbd><span class="blockquote-footer m-0">Cite</span><a href="#" class="link-body-emphasis">Link</a>
    <span class="spinner-border spinner-border-sm text-primary" data-mark="-0.2 1.2"></span><span class="p-1 border border-primary" data-edge>Edge</span>`),
  row(each((tone) => `<div class="alert alert-${tone} m-0 p-2 d-flex gap-2 align-items-center">${prose}<a href="#" class="alert-link">More</a>${close()}</div>`)),
  `<div class="text-bg-primary p-3 rounded">${row(`${prose}<button class="btn btn-outline-light">Go</button>${close("btn-close-white")}<div class="card p-2 d-block">${link}</div><div class="card bg-transparent p-2">Clear</div>`)}</div>`,
];

const field = (more, attributes = `value="Text"`) => `<input class="form-control ${more}" ${attributes} data-edge>`;
const select = (more, mark) => `<select class="form-select ${more}" data-edge data-mark="${mark}"><option>One</select>`;
const box = (type, attributes, more = "") => `<input class="form-check-input ${more}" type="${type}" ${attributes} data-edge>`;
const labelled = (input, more = "") => `<div class="form-check ${more}">${input}<label class="form-check-label ms-1">Yes</label></div>`;
const marked = `checked data-mark="0.25 0.75"`;
const forms = [
  `<div class="fields">${field("")}${field("", `placeholder="Hint"`)}${field("", `type="date" value="2024-01-02" data-mark="0.78 0.95"`)}
    ${field("is-invalid", `value="Bad" data-mark="0.8 0.96"`)}${field("is-valid", `value="Good" data-mark="0.8 0.96"`)}${field("", `value="Off" disabled`)}
    ${select("", "0.8 0.96")}${select("is-invalid", "0.66 0.8")}<textarea class="form-control" rows="1" data-edge>Text</textarea>
    <div class="input-group"><span class="input-group-text" data-edge>At</span><input class="form-control" value="Name"></div>${field("", `type="file"`)}
    <input type="range" class="form-range" value="0" data-mark="0.01 0.2">
    <div class="form-floating"><input class="form-control" value="Text" data-edge><label>Label</label></div>
    <div><div class="form-text">Help</div><div class="invalid-feedback d-block">Wrong</div></div>
    <div>${each((kind) => `<div class="${kind}-tooltip d-inline-block position-static me-2">Tip</div>`, ["valid", "invalid"])}</div></div>`,
  row(each((input) => labelled(input), [box("checkbox", ""), box("checkbox", marked), box("checkbox", `data-mixed data-mark="0.25 0.75"`), box("radio", ""), box("radio", marked), box("checkbox", marked, "is-invalid")])
    + labelled(box("checkbox", `data-mark="0.15 0.8"`), "form-switch") + labelled(box("checkbox", `checked data-mark="0.2 0.85"`), "form-switch")),
  row(each((more) => `<div class="progress flex-fill"><div class="progress-bar w-50 ${more}" data-bar>50</div></div>`, ["", "progress-bar-striped", "bg-success", "text-bg-warning", "bg-light"])),
];

const links = (kind) => `<a href="#" class="${kind} active">Here</a><a href="#" class="${kind}">There</a><a class="${kind} disabled">Off</a>`;
const navbar = (more, attributes = "") => `<nav class="navbar px-3 ${more}" ${attributes}><a href="#" class="navbar-brand">Shop</a>
  <div class="navbar-nav flex-row gap-3">${links("nav-link")}</div><span class="navbar-text">Text</span><button class="btn btn-outline-success">Find</button>
  <button class="navbar-toggler"><span class="navbar-toggler-icon" data-mark="0 1"></span></button></nav>`;
const menu = (more, attributes = "") => `<div class="dropdown-menu show position-static ${more}" ${attributes}><h6 class="dropdown-header">Menu</h6>${links("dropdown-item")}</div>`;
const navigation = [
  navbar("bg-body-tertiary"), navbar("navbar-dark bg-primary"), navbar("navbar-dark bg-dark"), navbar("bg-body-tertiary", `data-bs-theme="dark"`),
  row(each((kind) => `<nav class="nav nav-${kind} gap-2">${links("nav-link")}</nav>`, ["tabs", "pills", "underline"])
    + `<ul class="pagination m-0">${each((more) => `<li class="page-item ${more}"><a href="#" class="page-link ${more && "text-dark"}">20</a>`, ["", "active", "disabled"])}</ul>
    <ol class="breadcrumb m-0"><li class="breadcrumb-item">${link}<li class="breadcrumb-item active">Here</ol>`),
  row(menu("") + menu("dropdown-menu-dark") + menu("", `data-bs-theme="light"`)),
];

const cells = `<td>Cell<td>${link}<td class="text-muted">Muted<td class="text-success">Paid`;
const table = (more, rows) => `<table class="table table-sm table-striped table-hover m-0 ${more}"><tbody>${each((kind) => `<tr class="${kind}">${cells}`, rows)}</table>`;
const action = "list-group-item list-group-item-action";
const content = [
  `<div class="halves">${table("", tones.map((tone) => `table-${tone}`))}<div>${table("", ["", "", "table-active", "bg-primary"])}${table("table-dark", ["", "", "table-active"])}</div></div>`,
  `<div class="list-group list-group-horizontal">${each((tone) => `<a href="#" class="${action} list-group-item-${tone}">Item</a>`)}</div>`,
  `<div class="list-group list-group-horizontal">${links(action)}<a href="#" class="${action} active"><small class="text-body-secondary">Small</small></a></div>`,
  `<div class="halves">${each((more) => `<div class="card ${more}"><div class="card-header">Card</div><div class="card-body">${prose}</div></div>`, ["", "text-bg-danger"])}
    <div class="accordion">${each((more) => `<div class="accordion-item"><button class="accordion-button ${more}" data-mark="0.82 0.95">Part</button></div>`, ["", "collapsed"])}</div>
    <div class="toast show w-auto"><div class="toast-header"><strong class="me-auto">Toast</strong>${close()}</div><div class="toast-body">${prose}</div></div>
    <div class="modal d-block position-static"><div class="modal-dialog m-0"><div class="modal-content"><div class="modal-header"><h5 class="modal-title">Dialog</h5>${close()}</div>
      <div class="modal-body">${prose}</div><div class="modal-footer gap-2"><button class="btn btn-secondary">Cancel</button><button class="btn btn-primary">Save</button></div></div></div></div>
    <div class="offcanvas offcanvas-start show position-static w-auto"><div class="offcanvas-header"><h5 class="offcanvas-title">Drawer</h5>${close()}</div><div class="offcanvas-body">${prose}${field("mt-2")}</div></div>
    <div class="d-flex gap-3 align-items-start"><div class="popover"><h3 class="popover-header">Popover</h3><div class="popover-body">Text ${link}</div></div><div class="tooltip show"><div class="tooltip-inner">Tip <code>code</code></div></div></div>
    <div class="carousel" style="height: 100px; background: #ccc"><div class="carousel-caption py-1">Slide</div>
      ${each((side) => `<button class="carousel-control-${side}"><span class="carousel-control-${side}-icon" data-mark="0.2 0.8" data-ring></span></button>`, ["prev", "next"])}</div></div>`,
];

export const viewport = { width: 1900, height: 970 };

export const layout = `*, ::before, ::after { transition: none !important; animation: none !important; caret-color: transparent !important } tr { outline: none }
  main { display: grid; grid-template-columns: 650px 580px 1fr; gap: 24px; padding: 16px } section { display: flex; flex-direction: column; gap: 14px }
  .fields, .halves { display: grid; grid-template-columns: repeat(3, 1fr); gap: 14px } .halves { grid-template-columns: 1fr 1fr }`;

export const body = `<main>${each((parts) => `<section>${parts.join("")}</section>`, [[...buttons, ...utilities], [...forms, ...navigation], content])}</main>
  <script>document.querySelector("[data-mixed]").indeterminate = true</script>`;

/** What a person can point at or focus. */
export const controls = ":is(a[href], button, input, select, textarea, label.btn, tr):not(:disabled, .disabled > *)";

/** Runs in the page, and lists what to measure: `{ kind, name, box }`. */
export function probes(controls) {
  const found = [];
  const describe = (element) => [element.parentElement.closest("[class]"), element].map((each) => [each?.localName, ...each?.classList ?? []].join(".")).join(" ");
  const add = (kind, element, { x, y, width, height } = element.getBoundingClientRect()) => {
    if (!element.closest(":disabled, .disabled")) found.push({ kind, name: `${kind} of ${describe(element)}`, box: { x, y, width, height } });
  };
  const all = (selector) => document.querySelectorAll(selector);

  const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const range = document.createRange();
    range.selectNodeContents(texts.currentNode);
    const [line] = range.getClientRects();
    // The middle of the line, which no border or ring reaches.
    if (line && texts.currentNode.data.trim()) add("text", texts.currentNode.parentElement, { ...line.toJSON(), y: line.y + line.height * 0.2, height: line.height * 0.6 });
  }
  for (const field of all(".form-control, .form-select")) {
    const { x, bottom } = field.getBoundingClientRect();
    add("text", field, { x: x + 10, y: bottom - 27, width: 40, height: 17 });
  }
  all("[data-edge]").forEach((element) => add("edge", element));
  all("[data-bar]").forEach((element) => add("bar", element));
  for (const element of all("[data-mark]")) {
    const [from, to] = element.dataset.mark.split(" ").map(Number);
    const { x, y, width, height } = element.getBoundingClientRect();
    add("mark", element, { x: x + width * from, y: y + height * 0.25, width: width * (to - from), height: height * 0.5 });
  }
  all(`${controls}:not(tr, .btn-check, :has([data-ring])), [data-ring]`).forEach((element) => add("ring", element));
  return found;
}
