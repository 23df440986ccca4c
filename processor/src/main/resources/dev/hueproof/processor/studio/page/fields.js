// The controls for an annotation, made from the schema that the server sends.
import { h } from "./dom.js";
import { identity, inherited, keysOf, own, set, valuesOf } from "./draft.js";
import { hint, words } from "./hints.js";
import { picker } from "./picker.js";
import { kebab } from "./sameness.js";
import { state } from "./store.js";

const SLIDER_STEPS = 300;
const MOST_UNFOLDED = 10;

/** `solved` is the annotation's solved colour, which a picker starts from. */
export function fields(owner, annotation, solved) {
  const { type } = annotation;
  const all = state.setup.schema[type]
    .filter(({ name }) => !keysOf(type).includes(name))
    .map((attribute) => describe(owner, annotation, attribute, solved));
  const folded = all.filter(({ front }) => !front);
  const stated = folded.filter(({ values }) => values).length;
  return h("div.fields", { key: identity(annotation) },
    all.filter(({ front }) => front).map(field),
    folded.length > 0 && h("details", null,
      h("summary", null, "More", stated > 0 && ` (${stated} set)`),
      h("div.fields", null, folded.map(field))));
}

/** The values of one attribute and the means to change them, for a control that is made by hand. */
export const describeField = (owner, annotation, name) =>
  describe(owner, annotation, state.setup.schema[annotation.type].find((attribute) => attribute.name === name));

function describe(owner, annotation, attribute, solved) {
  const { name, required } = attribute;
  const isInherited = Boolean(inherited(owner, annotation)?.attributes[name]);
  const isOwn = Boolean(own(owner, annotation)?.attributes[name]);
  const isEssential = required || name === "value" || name === "on" || name === "background";
  return {
    ...attribute,
    ...hint(owner, annotation.type, name),
    id: `${owner}.${identity(annotation)}.${name}`.replaceAll(" ", "."),
    owner,
    solved,
    isInherited,
    canReset: isOwn && (isInherited || !isEssential),
    values: valuesOf(owner, annotation, name),
    change: (values) => set(owner, annotation, name, values),
  };
}

function field(f) {
  if (f.kind === "FLAG") return h("div.field", { key: f.name }, flag(f));
  const single = f.kind === "CHOICE" && !f.many;
  return captioned({ ...f, isNarrow: single }, single ? choice(f) : f.options || f.kind === "CHOICE" ? chips(f) : rows(f));
}

/** Puts controls under a field's label, and its Reset button if it has one. */
export function captioned({ id, label, isNarrow, canReset, change }, ...controls) {
  const reset = () => {
    document.getElementById(id).parentNode.parentNode.querySelector("input, select")?.focus();
    change(null);
  };
  return h("div.field", { key: id, class: isNarrow && "third", role: "group", "aria-labelledby": id },
    h("div.caption", null, h("span", { id }, label), canReset && h("button.link", { "aria-label": `Reset ${label}`, onclick: reset }, "Reset")),
    controls);
}

function flag({ label, values, defaults, isInherited, change }) {
  const onchange = ({ target }) => change(!isInherited && String(target.checked) === defaults[0] ? null : [String(target.checked)]);
  return h("label.flag", null, h("input", { type: "checkbox", checked: (values ?? defaults)[0] === "true", onchange }), label);
}

function choice({ label, values, choices, defaults, unstated, isInherited, change }) {
  const name = (constant) => (/^(A+|WCAG|APCA|UI|HCT|OKLCH)$/.test(constant) ? constant : words(constant));
  return h("select", { "aria-label": label, value: values?.[0] ?? "", onchange: ({ target }) => change(target.value ? [target.value] : null) },
    !isInherited && h("option", { value: "" }, unstated ?? `(${name(defaults[0] ?? "none")})`),
    choices.map((each) => h("option", { value: each }, name(each))));
}

function chips({ owner, options, choices, values = [], isInherited, change }) {
  const offered = options?.(owner) ?? choices;
  const isPicked = (name) => values.some((value) => kebab(value) === kebab(name));
  const strays = values.filter((value) => !offered.some((name) => kebab(name) === kebab(value)));
  const toggle = (name) => {
    const next = isPicked(name) ? values.filter((value) => kebab(value) !== kebab(name)) : [...values, name];
    change(next.length || isInherited ? next : null);
  };
  const all = h("div.chips", null,
    !offered.length && !strays.length && h("span.quiet", null, "The theme declares none."),
    [...offered, ...strays].map((name) =>
      h("label.chip", null, h("input", { type: "checkbox", checked: isPicked(name), onchange: () => toggle(name) }), name)));
  return offered.length > MOST_UNFOLDED ? h("details", null, h("summary.picked", null, values.join(", ") || "None"), all) : all;
}

/** A row for each value. Without values, one empty row; typing in it states the attribute. */
function rows(f) {
  const values = f.values?.length ? f.values : [""];
  const change = (next) => f.change(next.some(Boolean) ? next.filter((each) => each || f.kind === "TEXT") : emptied(f));
  const control = f.color ? picker : f.kind === "TEXT" ? text : number;
  return [
    values.map((value, i) => {
      const label = values.length > 1 ? `${f.label} ${i + 1}` : f.label;
      const extra = values.length > 1 && h("button.icon", { "aria-label": `Remove ${label}`, onclick: () => change(values.toSpliced(i, 1)) }, "×");
      return control({ ...f, id: `${f.id}.${i}`, label, value, extra, change: (next) => change(values.with(i, next)) });
    }),
    f.many && values[0] && values.length < (f.most ?? Infinity) &&
      h("button.link", { onclick: () => change([...values, f.kind === "TEXT" && !f.color ? "" : values.at(-1)]) }, `Add a ${f.adds ?? "value"}`),
  ];
}

/** An empty box must not bring back the inherited text while the user is about to type another. */
const emptied = (f) => (f.kind === "TEXT" && (f.isInherited || f.required) ? [""] : null);

function text({ id, label, value, empty, suggestions, read = (typed) => typed, extra, change }) {
  return h("div.row", null,
    h("input.code", {
      type: "text", "aria-label": label, spellcheck: "false", autocomplete: "off", placeholder: empty, list: suggestions && id, value,
      oninput: ({ target }) => change(read(target.value)),
    }),
    suggestions && h("datalist", { id }, suggestions().map((each) => h("option", null, each))),
    extra);
}

function number({ label, kind, value, defaults, implied = defaults[0], range, curved, extra, change }) {
  const pattern = kind === "INTEGER" ? /^(-?\d{1,9})?$/ : /^(-?\d{0,9}[.,]?\d{1,6})?$/;
  const oninput = ({ target }) => {
    const typed = target.value.trim();
    target.setCustomValidity(pattern.test(typed) ? "" : "Enter a number.");
    if (target.validity.valid) change(typed && String(Number(typed.replace(",", "."))));
  };
  return h("div.row", null,
    range && slider(label, Number(value || implied || range[0]), range, curved, change),
    h("input.code.number", { type: "text", inputmode: "decimal", "aria-label": label, placeholder: implied, value, oninput }),
    extra);
}

/** A curved slider is logarithmic, as the eye's sense of a contrast ratio is. */
function slider(label, value, [min, max, step], curved, change) {
  const scale = curved
    ? { min: 0, max: SLIDER_STEPS, step: "any", value: String((SLIDER_STEPS * Math.log(value / min)) / Math.log(max / min)) }
    : { min, max, step, value: String(value) };
  const oninput = ({ target: { valueAsNumber: at } }) => {
    const exact = curved ? min * (max / min) ** (at / SLIDER_STEPS) : at;
    change(String(+(Math.round(exact / step) * step).toFixed(3)));
  };
  return h("input", { type: "range", "aria-label": `${label} slider`, "aria-valuetext": String(value), ...scale, oninput });
}
