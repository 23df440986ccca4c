// The first tab: the few choices that give a theme its look. Each writes the value of one or two methods.
import { h } from "./dom.js";
import { declared, methodsOf } from "./draft.js";
import { captioned, describeField } from "./fields.js";
import { colorRow, picker } from "./picker.js";
import { kebab } from "./sameness.js";
import { harmonies, leadPalette, presets, themesInFile } from "./start.js";
import { state } from "./store.js";

const REM = 16;
const MOST_RADIUS = 24;

const FONTS = {
  System: "system-ui, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif",
  Grotesque: "Inter, 'Helvetica Neue', Arial, sans-serif",
  Humanist: "'Gill Sans', Seravek, Calibri, 'Noto Sans', sans-serif",
  Geometric: "Avenir, Montserrat, 'Century Gothic', sans-serif",
  Rounded: "ui-rounded, Nunito, 'Arial Rounded MT Bold', sans-serif",
  Serif: "Georgia, 'Iowan Old Style', 'Times New Roman', serif",
  Monospace: "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace",
};

/** Regular is what StandardTheme has. */
const DENSITIES = {
  Compact: { spaceUnit: "0.1875rem", controlHeight: "1.75rem" },
  Regular: { spaceUnit: "0.25rem", controlHeight: "2.25rem" },
  Roomy: { spaceUnit: "0.3125rem", controlHeight: "2.75rem" },
};

export function designTab() {
  const lead = leadPalette();
  const grey = methodsOf("Palette").find((method) => method !== lead && /^(neutral|gr[ae]y)$/.test(method.name));
  const settings = {
    brand: lead && brand(lead),
    neutral: grey && neutral(grey, lead),
    radius: radius(),
    font: fonts(),
    density: density(),
  };
  const missing = Object.keys(settings).filter((name) => !settings[name]);
  return [
    themesInFile(),
    h("div.settings", null, Object.values(settings), !grey && declared("Mode").map(background)),
    missing.length > 0 && h("p.quiet", null,
      `This theme has no ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(missing)} to set here. Extend StandardTheme to get all five choices.`),
    presets(),
    harmonies(),
  ];
}

/** A field for an attribute's first value. A gradient's other stops stay as they are. */
function setting(owner, annotation, attribute, label) {
  const field = describeField(owner, annotation, attribute);
  const values = field.values?.length ? field.values : [""];
  return { ...field, label, value: values[0], put: (value) => field.change(values.with(0, value)) };
}

/** The value that a `@Token` has under no variation, for the first of these names that the theme has. */
function plainValue(type, names, label) {
  const methods = methodsOf("Token").filter(({ returnType }) => returnType === `dev.hueproof.value.${type}`);
  const method = names.map((name) => methods.find((each) => each.name === name)).find(Boolean);
  const annotation = method?.annotations.find(({ type, attributes }) => type === "Token" && !attributes.when?.length && !attributes.steps?.length);
  return annotation && setting(method.name, annotation, "value", label);
}

const solvedColor = (name) => state.view.tokens.find(({ method }) => method === name)?.values[0];

function brand({ name, description, annotations }) {
  const field = setting(name, annotations[0], "value", name === "brand" ? "Brand" : `Brand (${name})`);
  return captioned(field,
    description && h("p.description", null, description),
    picker({ label: "Colour", value: field.value, solved: solvedColor(name), change: field.put }));
}

function neutral({ name, annotations }, lead) {
  const field = setting(name, annotations[0], "value", "Neutral");
  const greys = { Cool: `neutral({${lead.name}}, -1)`, Tinted: `neutral({${lead.name}})`, Warm: `neutral({${lead.name}}, 1)`, Pure: "#808080" };
  return captioned(field,
    radios("neutral", Object.keys(greys), (choice) => greys[choice] === field.value, (choice) => field.put(greys[choice])),
    colorRow({ label: "Grey", value: field.value, solved: solvedColor(name), change: field.put }));
}

function background(mode) {
  const [name] = mode.attributes.name;
  const field = setting("", mode, "background", `Background in ${name}`);
  const solved = state.view.modes.find((each) => each.name === kebab(name))?.background;
  return solved && captioned(field, colorRow({ label: field.label, value: field.value, solved, change: field.put }));
}

/** In pixels, or NaN for a length that is not in px, rem or em. */
const pixels = (length = "") => (/^[\d.]+(px|r?em)?$/.test(length) ? parseFloat(length) * (length.endsWith("em") ? REM : 1) : NaN);

function radius() {
  const field = plainValue("Length", ["radius", "borderRadius", "cornerRadius", "radiusMedium"], "Radius");
  if (!field) return undefined;
  const size = [field.value, state.view.values[kebab(field.owner)]?.[0], "0"].map(pixels).find(Number.isFinite);
  const slide = ({ target: { valueAsNumber: px } }) => field.put(field.value.endsWith("px") ? `${px}px` : `${px / REM}rem`);
  return captioned(field, h("div.row", null,
    h("input", { type: "range", min: 0, max: MOST_RADIUS, step: 1, value: String(size), "aria-label": "Radius slider", "aria-valuetext": `${size} pixels`, oninput: slide }),
    textBox(field, (typed) => (/^[\d.]+$/.test(typed) ? `${typed}px` : typed), "length")));
}

function fonts() {
  const body = plainValue("FontStack", ["fontBody", "font", "fontFamily", "fontSans"], "Font");
  const heading = plainValue("FontStack", ["fontHeading"], "Heading font");
  return body && [font(body, FONTS), heading && font(heading, { "As the body": `{${body.owner}}`, ...FONTS })];
}

function font(field, stacks) {
  const chosen = Object.keys(stacks).find((name) => stacks[name] === field.value);
  return captioned(field, h("div.row", null,
    h("select.font", { "aria-label": `${field.label} style`, value: chosen ?? "", onchange: ({ target }) => field.put(stacks[target.value]) },
      h("option", { value: "", disabled: true }, "Custom"),
      Object.keys(stacks).map((name) => h("option", { value: name }, name))),
    textBox(field)));
}

function density() {
  const fields = Object.keys(DENSITIES.Regular).map((name) => plainValue("Length", [name], "Density")).filter(Boolean);
  const isChosen = (choice) => fields.every(({ owner, value }) => pixels(value) === pixels(DENSITIES[choice][owner]));
  const choose = (choice) => fields.forEach(({ owner, put }) => put(DENSITIES[choice][owner]));
  return fields.length > 0 && captioned({ ...fields[0], canReset: false }, radios("density", Object.keys(DENSITIES), isChosen, choose));
}

const textBox = ({ label, value, put }, read = (typed) => typed, width) =>
  h("input.code", { type: "text", class: width, "aria-label": label, spellcheck: "false", autocomplete: "off", value, oninput: ({ target }) => put(read(target.value)) });

/** A choice acts on `input`, while its control is held, so that all that it changes is one step to undo. */
const radios = (name, choices, isChosen, choose) => h("div.choices", null, choices.map((choice) =>
  h("label", null, h("input", { type: "radio", name, checked: isChosen(choice), oninput: () => choose(choice) }), choice)));
