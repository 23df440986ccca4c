// Draws by patching the elements that are there, so that a redraw keeps the focus and does not end a drag.
// Text only ever becomes a text node: nothing in a theme can turn into markup.

const drawn = new WeakMap();
let held = null;

/** The control that is being dragged or typed in. A redraw leaves its value alone. */
export const heldControl = () => held;
export function release() {
  held = null;
}
addEventListener("input", (event) => (held = event.target), true);
addEventListener("change", release, true);
addEventListener("focusout", release, true);

/** Describes an element: `h("p.hint", { id }, "text")`. Children that are false are left out. */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split(".");
  const className = [...classes, props?.class].filter(Boolean).join(" ");
  return { tag, props: { ...props, class: className || undefined }, children: children.flat(Infinity) };
}

/** Updates a parent's children. A false child becomes empty text, so the others keep their positions. */
export function patch(parent, children) {
  children.forEach((child, i) => {
    const node = skipTo(child?.props?.key, parent.childNodes[i]);
    const next = child?.tag ? element(node, child) : text(node, child || child === 0 ? String(child) : "");
    if (!node) parent.append(next);
    else if (next !== node) node.replaceWith(next);
  });
  while (parent.childNodes.length > children.length) parent.lastChild.remove();
}

/** If a later sibling has the key, removes the nodes before it. So a row keeps its focus when those above it go. */
function skipTo(key, node) {
  let keyed = key && node;
  while (keyed && drawn.get(keyed)?.key !== key) keyed = keyed.nextSibling;
  if (!keyed || keyed === node) return node;
  while (node.nextSibling !== keyed) node.nextSibling.remove();
  node.remove();
  return keyed;
}

function text(node, value) {
  if (node?.nodeType !== Node.TEXT_NODE) return document.createTextNode(value);
  if (node.data !== value) node.data = value;
  return node;
}

function element(existing, { tag, props, children }) {
  if (drawn.get(existing) === props) return existing;
  const reusable = existing?.localName === tag && drawn.get(existing).key === props.key;
  const node = reusable ? existing : document.createElement(tag);
  const before = drawn.get(node) ?? {};
  drawn.set(node, props);
  const { key, value, checked, style = {}, ...rest } = { ...blank(before), ...props };
  for (const [name, now] of Object.entries(rest)) {
    if (now !== before[name]) assign(node, name, now);
  }
  for (const [name, now] of Object.entries({ ...blank(before.style ?? {}), ...style })) {
    if (now !== before.style?.[name]) node.style.setProperty(name, now ?? "");
  }
  patch(node, children);
  if (value !== undefined && node !== held && node.value !== value) {
    node.value = value;
    node.setCustomValidity?.("");
  }
  if (checked !== undefined) node.checked = checked;
  return node;
}

function assign(node, name, value) {
  if (name.startsWith("on")) node[name] = value;
  else if (value === undefined || (value === false && !name.startsWith("aria-"))) node.removeAttribute(name);
  else node.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : value);
}

function blank(object) {
  return Object.fromEntries(Object.keys(object).map((name) => [name, undefined]));
}

/** Moves the focus once the pending redraw is done. */
export function focusSoon(id) {
  requestAnimationFrame(() => document.getElementById(id)?.focus());
}
