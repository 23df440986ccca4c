// A small application painted with the roles of StandardTheme.
import { h } from "./dom.js";

const STATUSES = { success: "Paid", warning: "Due", danger: "Late", info: "Draft" };
const BARS = [62, 88, 46, 100, 72, 54];
const ROLES = ["page", "card", "sidebar", "text", "text-muted", "link", "primary", "on-primary", "secondary", "accent-fill", "success-subtle", "chart6"];

export const hasRoles = ({ tokens }) => ROLES.every((role) => tokens.some(({ name }) => name === role));

/** The properties that specimen.css reads. The prefix keeps a theme's names from the studio's. */
export function sample({ tokens, values }, mode) {
  const style = {};
  for (const token of tokens) style[`--t-${token.name}`] = token.values[mode];
  for (const [name, byMode] of Object.entries(values)) style[`--t-${name}`] = byMode[mode];
  const paint = (fill, ink) => ({ style: { background: `var(--t-${fill})`, color: `var(--t-${ink})` } });
  return h("div.sample", { style },
    h("div.sample-bar", null,
      h("span.sample-logo", null),
      h("span.sample-nav.current", null, "Invoices"),
      h("span.sample-nav", null, "Clients"),
      h("span.sample-badge", paint("accent-fill", "on-accent"), "New")),
    h("div.sample-page", null,
      h("div.sample-top", null,
        h("div", null,
          h("div.sample-title", null, "Third quarter"),
          h("div.sample-muted", null, "24 invoices sent. ", h("span.sample-link", null, "See all"))),
        h("div.sample-chart", null, BARS.map((height, i) => h("span", { style: { height: `${height}%`, background: `var(--t-chart${i + 1})` } })))),
      h("div.sample-line", null, Object.entries(STATUSES).map(([role, text]) => h("span.sample-badge", paint(`${role}-subtle`, `${role}-text`), text))),
      h("div.sample-card", null,
        h("div.sample-label", null, "Send a reminder to"),
        h("div.sample-input", null, "accounts@example.com"),
        h("div.sample-line", null,
          h("span.sample-button.main", null, "Send"),
          h("span.sample-button.other", null, "Later"),
          h("span.sample-button.danger", null, "Void"),
          h("span.sample-button.off", null, "Archive"))),
      h("div.sample-banner", null, "Reminders go out at nine each morning.")));
}
