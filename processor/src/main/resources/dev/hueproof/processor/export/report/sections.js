// Draws a section's items a page at a time, which keeps the document small however large the theme.
import { h, number } from "./dom.js";

/** How many items of each section are open. It outlives a change of mode, so the reader keeps their place. */
const opened = new Map();

export const closePages = () => opened.clear();

/** A section is `{ title, note, layout, items, draw, page }`, and `size` if an item stands for several things. */
export const sizeOf = ({ items, size }) => (size ? items.reduce((sum, item) => sum + size(item), 0) : items.length);

export function drawSection({ title, note, layout, items, draw, page }) {
  const list = h(`ul.${layout}`);
  const progress = h("span.aside");
  const more = h("div.more", h("button.action", { type: "button", onclick: showMore }, "Show more"), progress);

  function showUpTo(count) {
    const added = items.slice(list.children.length, count).map((item) => draw(item));
    list.append(...added);
    opened.set(title, count);
    progress.textContent = `${number(list.children.length)} of ${number(items.length)}`;
    more.hidden = count >= items.length;
    return added;
  }

  function showMore() {
    const [first] = showUpTo(list.children.length + page);
    first.tabIndex = -1;
    first.focus();
  }

  showUpTo(opened.get(title) ?? page);
  return h("section", title && h("h3", title), note && h("p.aside", note), list, more);
}
