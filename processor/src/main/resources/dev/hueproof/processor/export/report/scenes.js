// Components for any theme, put together from nothing but its proven pairs.
import { groupBy, isProven, pairsIn } from "./theme.js";
import { paint, state } from "./state.js";
import { h } from "./dom.js";
import { findByText } from "./search.js";
import { behindOf } from "./pairs.js";

const MOST_LINES = 4;
const MOST_BUTTONS = 12;

const grounds = [];

/** The proven pairs of this mode, by their background. */
const provenOn = () => (grounds[state.mode.index] ??= groupBy(pairsIn(state.mode).filter(isProven), (pair) => pair.back));
const pairsOn = (token) => provenOn().get(token) ?? [];
const isFill = (token) => token.member.kind === "CONTAINER";

/** The text that is proven on a token, strongest first. */
export const textOn = (token) => pairsOn(token).filter((pair) => pair.need.usage === "TEXT" && !isFill(pair.front)).sort((a, b) => b.ratio - a.ratio);

/** At most `most` items, taken evenly, so that a long list shows its range. */
const spread = (items, most) => (items.length <= most ? items : Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]));

function sceneOn(ground) {
  const on = pairsOn(ground);
  return {
    ground,
    behind: on[0],
    lines: spread(textOn(ground), MOST_LINES),
    headline: on.find((pair) => pair.need.usage === "LARGE_TEXT" && !isFill(pair.front)),
    edge: on.find((pair) => pair.need.usage === "UI" && !isFill(pair.front)),
    labels: spread(on.filter((pair) => isFill(pair.front)).flatMap((pair) => textOn(pair.front).slice(0, 1)), MOST_BUTTONS),
  };
}

const colorOf = (pair) => ({ color: paint(pair.front) });
const sceneText = ({ ground, lines, labels }) => [ground, ...lines.map((pair) => pair.front), ...labels.map((pair) => pair.back)].map((token) => token.name).join(" ");

function drawScene({ ground, behind, lines, headline, edge, labels }) {
  const [strongest] = lines;
  const heading = headline ?? strongest;
  return h("li.tile",
    h("div.scene", { style: { "background-color": behindOf(behind) } },
      heading && h("p.scene-title", { style: colorOf(heading) }, "Your order has shipped"),
      lines.map((pair) => h("p", { style: colorOf(pair) }, `This line is set in ${pair.front.name}.`)),
      edge && strongest && h("p.scene-field", { style: { ...colorOf(strongest), "border-color": paint(edge.front) } }, `A field edged in ${edge.front.name}`),
      labels.length > 0 && h("div.scene-buttons", labels.map((pair) =>
        h("span", { style: { ...colorOf(pair), "background-color": behindOf(pair) }, title: `${pair.front.name} on ${pair.back.name}` }, pair.back.name)))),
    h("p.name", h("span.aside", "On "), ground.name));
}

const sceneLists = [];

export function sceneSection() {
  const scenes = (sceneLists[state.mode.index] ??= [...provenOn().keys()]
    .filter((token) => !isFill(token))
    .sort((a, b) => Boolean(a.member.palette) - Boolean(b.member.palette))
    .map(sceneOn)
    .filter((scene) => scene.lines.length || scene.labels.length || scene.headline));
  return {
    title: "From proven pairs",
    note: "Each background with text, edges and fills that are proven on it.",
    layout: "scenes",
    items: findByText(scenes, sceneText),
    draw: drawScene,
    page: 12,
  };
}
