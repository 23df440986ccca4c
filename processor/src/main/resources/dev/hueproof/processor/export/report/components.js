// Sample components: recipes, and then the standard roles or, for want of them, the proven pairs.
import { byName, isProven, pairsIn } from "./theme.js";
import { paint, state } from "./state.js";
import { byId, h } from "./dom.js";
import { sampleProperties, sampleTokens } from "./samples.js";
import { findByText } from "./search.js";
import { sceneSection } from "./scenes.js";
import { recipeSection } from "./recipes.js";

const STATUSES = ["accent", "success", "warning", "danger", "info"];

/** The text that samples.css paints. Names alone could be another theme's, so the proof decides. */
const STANDARD_PAIRS = [
  ...["page", "card", "popover", "sidebar", "muted", "input", "secondary"].flatMap((back) => [`text on ${back}`, `text-muted on ${back}`]),
  ...STATUSES.flatMap((status) => [`on-${status} on ${status}-fill`, `${status}-text on ${status}-subtle`, `text on ${status}-subtle`]),
  "link on card", "danger-text on card", "on-primary on primary", "on-secondary on secondary",
  "primary-text on primary-subtle", "on-selection on selection", "on-tooltip on tooltip",
];

function hasStandardRoles() {
  if (!byName.has("on-tooltip")) return false;
  const proven = new Set(pairsIn(state.mode).filter(isProven).map((pair) => `${pair.front.name} on ${pair.back.name}`));
  return STANDARD_PAIRS.every((pair) => proven.has(pair));
}

const paintedTokens = sampleTokens(byId("style").textContent);

function drawSample(sample) {
  const style = sampleProperties(paintedTokens, (name) => byName.has(name) && paint(byName.get(name)));
  return h("li.tile", h("div.s-stage", { style }, sample.cloneNode(true)), h("p.name", sample.dataset.title));
}

const standardSection = () => ({
  title: "Standard roles",
  note: "Hover, press and focus them to see their states.",
  layout: "scenes",
  items: findByText([...byId("samples").content.children], (sample) => sample.dataset.title),
  draw: drawSample,
  page: Infinity,
});

export const componentsView = {
  id: "components",
  title: "Components",
  intro: () => "The tokens at work, in the chosen mode.",
  sections: () => [recipeSection(), hasStandardRoles() ? standardSection() : sceneSection()],
};
