// Builds elements. Nothing here parses HTML, so a theme's text can only ever be text.

/** `h("p.note", { style, onclick, ...attributes }, ...children)`. False and null children are dropped. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const { style = {}, ...attributes } = rest[0]?.constructor === Object ? rest.shift() : {};
  setStyle(element, style);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (value) element.setAttribute(name, value);
  }
  element.append(...rest.flat(Infinity).filter(Boolean));
  return element;
}

function setStyle(element, style) {
  for (const [property, value] of Object.entries(style)) {
    if (value) element.style.setProperty(property, value);
  }
}

export const byId = (id) => document.getElementById(id);
export const fromTemplate = (id) => byId(id).content.firstElementChild.cloneNode(true);
export const number = (count) => count.toLocaleString("en");
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Turns `LARGE_TEXT` or `dark-high-contrast` into words. */
export const words = (name) => name.toLowerCase().replace(/[-_]/g, " ").replace(/^./u, (first) => first.toUpperCase());

export const badge = (text, tone) => h(`span.badge.${tone}`, text);
export const option = (value, label) => h("option", { value }, label);
