// Draws each recipe in its options and states, by applying its rules in order as its CSS does.
import { backdrop, byName, pairsIn, theme } from "./theme.js";
import { fontOf, paint, seen, state, valueOf } from "./state.js";
import { h, words } from "./dom.js";
import { findByText } from "./search.js";
import { copyButton } from "./copy.js";
import { textOn } from "./scenes.js";

const REFERENCE = /\{([^{}]+)\}/g;
const tokenIn = (value = "") => byName.get(value.match(/^\{([^{}]+)\}$/)?.[1]);

/** The default, each option by itself, and each mix of options that has a rule of its own. */
function looksOf(recipe) {
  const { state: states = ["rest"], ...variants } = recipe.variants;
  const defaults = Object.fromEntries(Object.entries(variants).map(([name, options]) => [name, options[0]]));
  const singles = Object.entries(variants).flatMap(([name, options]) => options.map((each) => ({ [name]: each })));
  const shown = states.filter((name) => name === "rest" || recipe.rules.some((rule) => rule.when.state === name));
  const looks = new Map();
  for (const when of [{}, ...singles, ...recipe.rules.map((rule) => rule.when)]) {
    const root = theme.classPrefix + recipe.name;
    const options = Object.fromEntries(Object.keys(variants).map((name) => [name, Object.hasOwn(when, name) ? when[name] : defaults[name]]));
    const changed = Object.entries(options).filter(([name, each]) => each !== defaults[name]);
    const classes = [root, ...changed.map(([name, each]) => `${root}--${name}-${each}`)].join(" ");
    looks.set(classes, { recipe, options, classes, states: shown });
  }
  return [...looks.values()];
}

/** A slot's declarations, weakest first. A focused component is also at rest. */
function declarationsOf(recipe, slot, choice) {
  const holds = ([name, each]) => choice[name] === each || (name === "state" && each === "rest" && choice.state === "focus");
  return recipe.rules.filter((rule) => rule.slot === slot && Object.entries(rule.when).every(holds)).flatMap((rule) => Object.entries(rule.style));
}

function slotElement(recipe, slot, choice, ...children) {
  const element = h("div", children);
  for (const [property, value] of declarationsOf(recipe, slot, choice)) {
    const style = property === "font" && tokenIn(value) ? fontOf(tokenIn(value)) : { [property]: seen(value.replace(REFERENCE, (_, name) => valueOf(byName.get(name)))) };
    Object.entries(style).forEach(([name, css]) => element.style.setProperty(name, css));
  }
  return element;
}

function slotContent(label, usage) {
  if (usage === "DECORATIVE") return h("span.blank");
  return usage === "UI" ? h("span.icon") : label;
}

function component(recipe, choice) {
  const { root, ...slots } = recipe.slots;
  const parts = Object.entries(slots).map(([slot, usage]) => slotElement(recipe, slot, choice, slotContent(words(slot), usage)));
  const element = slotElement(recipe, "root", choice, slotContent(words(recipe.name), root), parts);
  element.className = "component";
  element.toggleAttribute("data-faint", choice.state === "disabled");
  return element;
}

/** What a component stands on: the recipe's own choice, or where its fill is proven. */
function groundOf({ recipe, options }) {
  const fill = tokenIn(new Map(declarationsOf(recipe, "root", { ...options, state: "rest" })).get("background-color"));
  return byName.get(recipe.on[0]) ?? pairsIn(state.mode).find((pair) => pair.front === fill)?.back ?? backdrop;
}

function drawLook(look) {
  const { recipe, options, classes, states } = look;
  const ground = groundOf(look);
  const [text] = textOn(ground);
  const style = { "background-color": paint(ground), color: text && paint(text.front) };
  return h("li.look",
    h("div",
      h("p.name", recipe.name),
      h("p.aside", Object.entries(options).map(([name, each]) => `${name}: ${each}`).join(", ")),
      h("div.names", copyButton(classes))),
    h("div.states", states.map((name) => h("div",
      h("div.stand", { style }, component(recipe, { ...options, state: name })),
      states.length > 1 && h("p.aside", words(name))))));
}

const allLooks = theme.recipes.flatMap(looksOf);

export const recipeSection = () => ({
  title: "Recipes",
  note: "Each option in each state that has a rule, with its classes.",
  layout: "rows",
  items: findByText(allLooks, (look) => `${look.classes} ${Object.values(look.options).join(" ")}`),
  draw: drawLook,
  page: 20,
});
