// The proof, pair by pair, and what it leaves out.
import { byProminence, groupBy, isProven, modes, pairsIn, theme } from "./theme.js";
import { paint, seen, state } from "./state.js";
import { badge, counted, h, number, option, words } from "./dom.js";
import { findByText, findPairs } from "./search.js";

const USAGES = { TEXT: "Text", LARGE_TEXT: "Large text", UI: "Controls and icons", DECORATIVE: "Decoration", EXEMPT: "Exempt" };
const RANKS = Object.keys(USAGES);
const ORDERS = { usage: "By usage", margin: "Smallest margin first" };

/** A foreground with more backgrounds than this takes several rows, so that a page stays small. */
const MOST_IN_A_ROW = 18;

const usageOf = (pair) => (pair.need.exempt ? "EXEMPT" : pair.need.usage);
const decimal = (hundredths) => (Math.abs(hundredths) / 100).toFixed(2);
const signed = (hundredths) => (hundredths < 0 ? "−" : "+") + decimal(hundredths);

/** The colour that the proof measured against, which for a translucent parent is not its value. */
export const behindOf = (pair) => (pair.behind ? seen(pair.behind) : paint(pair.back, pair.mode));

export function pairSpecimen(pair, text) {
  const { usage } = pair.need;
  const front = paint(pair.front, pair.mode);
  // A scrim is proven by its colour, whatever shows through it.
  const color = pair.front.member.kind === "SCRIM" ? front.slice(0, 7) : front;
  const isText = usage.endsWith("TEXT");
  return h(`div.proof.${usage.toLowerCase()}`,
    { style: { color, "background-color": behindOf(pair) }, "aria-hidden": "true", "data-faint": !(isText && isProven(pair)) },
    isText ? text : h("span.shape"));
}

const measure = (actual, margin, needed) => h("p.measure",
  h("b", actual), " ", needed && [h("span.aside", `needs ${Number(needed)}`), " "],
  badge([h("span.unseen", "margin "), signed(margin)], margin < 0 ? "bad" : "good"));

/** `need` is left out where a heading has already given it. */
const measures = (pair, need = {}) => h("div.measures",
  measure(`${decimal(pair.ratio)}:1`, pair.margin, need.ratio),
  pair.need.lc && measure(`Lc ${decimal(pair.lc)}`, pair.lcMargin, need.lc));

const shortfallNote = ({ front: { member: { waiver } } }) => h("p.aside", waiver ? [badge("Waived", "warn"), " ", waiver] : badge("Fails", "bad"));

const shortfallCard = (pair) => h("li.pair",
  pairSpecimen(pair, pair.need.usage === "TEXT" ? "The quick brown fox jumps over the lazy dog" : "Quick brown fox"),
  h("p.name", pair.front.name, h("span.aside", " on "), pair.back.name),
  h("p.aside", `${USAGES[usageOf(pair)]} in ${pair.mode.name}`),
  shortfallNote(pair),
  measures(pair, pair.need));

const pairTile = (pair) => h("li.pair",
  pairSpecimen(pair, pair.need.usage === "TEXT" ? "Quick fox" : "Quick"),
  h("p.name", h("span.unseen", `${pair.front.name} on `), pair.back.name),
  measures(pair));

/** Pairs that share a foreground and a requirement. */
function foregroundRow(pairs) {
  const [{ front, need }] = pairs;
  const short = pairs.find((pair) => !pair.passes);
  return h("li.foreground",
    h("div",
      h("h3", front.name),
      h("p.aside", USAGES[usageOf(pairs[0])], `, needs ${Number(need.ratio)}:1`, need.lc && ` and Lc ${Number(need.lc)}`),
      short && shortfallNote(short)),
    h("ul.backgrounds", pairs.map(pairTile)));
}

const inRows = (pairs) => Array.from({ length: Math.ceil(pairs.length / MOST_IN_A_ROW) }, (_, i) => pairs.slice(i * MOST_IN_A_ROW, (i + 1) * MOST_IN_A_ROW));

/** Keeps the order, so each row stands where its first pair did. */
const byForeground = (pairs) => [...groupBy(pairs, (pair) => pair.front).values()]
  .flatMap((same) => [...groupBy(same, (pair) => pair.need).values()])
  .flatMap(inRows);

/** The share of its requirement that a pair has to spare, which compares a ratio with an Lc. */
const slack = ({ margin, lcMargin, need }) => Math.min(margin / need.ratio, need.lc ? lcMargin / need.lc : Infinity);

function chosenPairs() {
  const rank = state.order === "margin" ? slack : (pair) => RANKS.indexOf(usageOf(pair));
  return findPairs(pairsIn(state.mode))
    .filter((pair) => state.usage === "all" || usageOf(pair) === state.usage)
    .sort((a, b) => rank(a) - rank(b) || byProminence(a.front, b.front) || byProminence(a.back, b.back));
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
  return `${words(state.mode.name)}: ${[`${counted(proven, "pair")} proven to ${standard}`, ...rest].join(", ")}. Each row is one colour on its backgrounds, with the ratio and its margin over the requirement.`;
}

export const contrastView = {
  id: "contrast",
  title: "Contrast",
  isAlwaysListed: true,
  intro: verdict,
  controls: (redraw) => theme.needs.length > 0 && [pairChoice("Usage", "usage", { all: "All", ...USAGES }, redraw), pairChoice("Order", "order", ORDERS, redraw)],
  isFiltered: () => state.usage !== "all",
  sections: () => [{ layout: "rows", items: byForeground(chosenPairs()), size: (pairs) => pairs.length, draw: foregroundRow, page: 15 }],
};

const shortfalls = modes.flatMap((mode) => pairsIn(mode).filter((pair) => !pair.passes));
const shortfallText = ({ front, back, mode }) => `${front.name} on ${back.name} ${mode.name} ${front.member.waiver ?? ""}`;

const shortSection = (title, note, isWaived) => ({
  title,
  note,
  layout: "cards",
  items: findByText(shortfalls.filter((pair) => Boolean(pair.front.member.waiver) === isWaived), shortfallText),
  draw: shortfallCard,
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
