// The proof, pair by pair, and what it leaves out.
import { isProven, modes, pairsIn, theme } from "./theme.js";
import { paint, seen, state } from "./state.js";
import { badge, counted, h, number, option, words } from "./dom.js";
import { findByText, findPairs } from "./search.js";

const USAGES = { TEXT: "Text", LARGE_TEXT: "Large text", UI: "Controls and icons", DECORATIVE: "Decoration", EXEMPT: "Exempt" };
const RANKS = Object.keys(USAGES);
const ORDERS = { usage: "By usage", margin: "Smallest margin first" };

const usageOf = (pair) => (pair.need.exempt ? "EXEMPT" : pair.need.usage);
const decimal = (hundredths) => (Math.abs(hundredths) / 100).toFixed(2);
const signed = (hundredths) => (hundredths < 0 ? "−" : "+") + decimal(hundredths);

/** The colour that the proof measured against, which for a translucent parent is not its value. */
export const behindOf = (pair) => (pair.behind ? seen(pair.behind) : paint(pair.back, pair.mode));

function pairSpecimen(pair) {
  const { usage } = pair.need;
  const front = paint(pair.front, pair.mode);
  // A scrim is proven by its colour, whatever shows through it.
  const color = pair.front.member.kind === "SCRIM" ? front.slice(0, 7) : front;
  const isText = usage.endsWith("TEXT");
  return h(`div.proof.${usage.toLowerCase()}`,
    { style: { color, "background-color": behindOf(pair) }, "aria-hidden": "true", "data-faint": !(isText && isProven(pair)) },
    !isText && h("span.shape"),
    h("span", usage === "TEXT" ? "The quick brown fox jumps over the lazy dog" : usage === "LARGE_TEXT" ? "Quick brown fox" : "Aa"));
}

const measure = (actual, needed, margin) => h("p.measure",
  h("b", actual), " ", h("span.aside", `needs ${Number(needed)}`), " ", badge([h("span.unseen", "margin "), signed(margin)], margin < 0 ? "bad" : "good"));

function pairCard(pair, withMode) {
  const { front, back, need } = pair;
  const waiver = front.member.waiver;
  return h("li.pair",
    pairSpecimen(pair),
    h("p.name", front.name, h("span.aside", " on "), back.name),
    h("p.aside", USAGES[usageOf(pair)], withMode && ` in ${pair.mode.name}`),
    !pair.passes && h("p.aside", waiver ? [badge("Waived", "warn"), " ", waiver] : badge("Fails", "bad")),
    h("div.measures",
      measure(`${decimal(pair.ratio)}:1`, need.ratio, pair.margin),
      need.lc && measure(`Lc ${decimal(pair.lc)}`, need.lc, pair.lcMargin)));
}

/** The share of its requirement that a pair has to spare, which compares a ratio with an Lc. */
const slack = ({ margin, lcMargin, need }) => Math.min(margin / need.ratio, need.lc ? lcMargin / need.lc : Infinity);

function chosenPairs() {
  const rank = state.order === "margin" ? slack : (pair) => RANKS.indexOf(usageOf(pair));
  return findPairs(pairsIn(state.mode))
    .filter((pair) => state.usage === "all" || usageOf(pair) === state.usage)
    .sort((a, b) => rank(a) - rank(b));
}

function pairChoice(label, key, labels, redraw) {
  const select = h("select", { id: key, onchange: () => { state[key] = select.value; redraw(); } },
    Object.entries(labels).map(([value, text]) => option(value, text)));
  select.value = state[key];
  return h("label.choice", label, " ", select);
}

function verdict() {
  const all = pairsIn(state.mode);
  if (!all.length) return "Nothing is proven yet. Pin a @Surface and a @Content to this theme's colours, and their pair appears here.";
  const proven = all.filter(isProven).length;
  const short = all.filter((pair) => !pair.passes).length;
  const exempt = all.length - proven - short;
  const standard = `WCAG 2.2 ${state.mode.level}${theme.model === "APCA" ? " and, where an Lc is shown, to APCA" : ""}`;
  const rest = [exempt && `${number(exempt)} exempt`, short && `${number(short)} short of the requirement`].filter(Boolean);
  return `${words(state.mode.name)}: ${[`${counted(proven, "pair")} proven to ${standard}`, ...rest].join(", ")}. A margin is what a pair has over its requirement.`;
}

export const contrastView = {
  id: "contrast",
  title: "Contrast",
  isAlwaysListed: true,
  intro: verdict,
  controls: (redraw) => theme.needs.length > 0 && [pairChoice("Usage", "usage", { all: "All", ...USAGES }, redraw), pairChoice("Order", "order", ORDERS, redraw)],
  isFiltered: () => state.usage !== "all",
  sections: () => [{ layout: "cards", items: chosenPairs(), draw: (pair) => pairCard(pair, false), page: 60 }],
};

const shortfalls = modes.flatMap((mode) => pairsIn(mode).filter((pair) => !pair.passes));
const shortfallText = ({ front, back, mode }) => `${front.name} on ${back.name} ${mode.name} ${front.member.waiver ?? ""}`;

const shortSection = (title, note, isWaived) => ({
  title,
  note,
  layout: "cards",
  items: findByText(shortfalls.filter((pair) => Boolean(pair.front.member.waiver) === isWaived), shortfallText),
  draw: (pair) => pairCard(pair, true),
  page: 30,
});

export const exceptionsView = {
  id: "exceptions",
  title: "Waived and pruned",
  intro: () => "What the proof does not vouch for, in every mode.",
  sections: () => [
    shortSection("Failing", "These compiled only because contrast errors were made warnings.", false),
    shortSection("Waived", "These fall short, for a reason that the theme gives.", true),
    {
      title: "Pruned",
      note: "These were dropped, and have no constant or CSS name.",
      layout: "rows",
      items: findByText(theme.pruned, (entry) => entry.join(" ")),
      draw: ([name, reason]) => h("li.pruned", h("p.name", name), h("p.aside", reason)),
      page: 50,
    },
  ],
};
