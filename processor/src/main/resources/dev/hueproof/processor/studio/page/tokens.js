// Every colour token in every mode, on the parent where it has the least contrast to spare.
import { h } from "./dom.js";
import { filterBox, matches } from "./items.js";
import { count } from "./problems.js";
import { state } from "./store.js";

const MOST_ROWS = 300;

export function tokensTab() {
  const { tokens, modes } = state.view;
  const found = tokens.filter(({ name, method }) => matches("tokenFilter", `${name} ${method}`));
  const proven = found.toSorted((a, b) => !a.on.length - !b.on.length);
  return [
    h("div.toolbar", null,
      filterBox("tokenFilter", "Find a token"),
      h("span.quiet", null, found.length > MOST_ROWS && `The first ${MOST_ROWS} of `, count(found.length, "token"))),
    h("div.scroller", { tabindex: 0, role: "group", "aria-label": "Colour tokens" },
      h("table.tokens", null,
        h("thead", null, h("tr", null, ["Token", ...modes.map(({ name }) => name)].map((name) => h("th", { scope: "col" }, name)))),
        h("tbody", null, proven.slice(0, MOST_ROWS).map((token) =>
          h("tr", null, h("th", { scope: "row" }, token.name), modes.map((mode, i) => cell(token, mode, i))))))),
  ];
}

function cell({ values, tightest, isText, isWaived }, mode, i) {
  const pair = tightest[i];
  const verdict = !pair?.passes && (isWaived ? "waived" : `needs ${pair?.needs}`);
  return h("td", null, h("div.token", null,
    h("span.specimen.token-chip", { "aria-hidden": true, style: { background: pair?.behind ?? mode.background, color: values[i] } },
      isText ? "Aa" : h("span", null)),
    h("span", null,
      h("code", null, values[i]),
      pair && h("span.ratio", { class: !pair.passes && "bad", title: `On ${pair.on}; needs ${pair.needs}` }, pair.reading, verdict && `, ${verdict}`))));
}
