// The tabs that edit methods: palettes, entities and values.
import { h } from "./dom.js";
import { add, addMethod, declared, identity, inherited, isInherited, isStated, methodsOf, own, remove, removeMethod } from "./draft.js";
import { fields } from "./fields.js";
import { addForm, filterBox, item, matches, removeButton } from "./items.js";
import { kebab } from "./sameness.js";
import { state } from "./store.js";

const ENTITIES = { Surface: "Surfaces", Container: "Containers", Content: "Content", Scrim: "Scrims" };
const KEYWORDS = new Set(`abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void volatile while`.split(/\s+/));

export const tabOf = (kind) => (kind === "Palette" ? "Palettes" : kind === "Token" ? "Values" : "Entities");

const tokensOf = (name) => state.view.tokens.filter(({ method }) => method === name);

export function palettesTab() {
  const lead = state.view.harmonies[0]?.of;
  const palettes = methodsOf("Palette").toSorted((a, b) => (b.name === lead) - (a.name === lead));
  return [
    h("div.items", null, palettes.map((method) => row(method, method.name === lead))),
    addForm("palette", checkName, (name) => create(name, "Palette", { value: [lead ? `complementary({${lead}})` : "#2563eb"] })),
  ];
}

export function entitiesTab() {
  return [
    filterBox("filter", "Find an entity"),
    addForm("entity", checkName, createEntity, Object.keys(ENTITIES)),
    Object.entries(ENTITIES).map(([kind, heading]) => {
      const found = methodsOf(kind).filter(({ name }) => matches("filter", name));
      return found.length > 0 && h("div", null, h("h2", null, heading), h("div.items", null, found.map((method) => row(method))));
    }),
  ];
}

export function valuesTab() {
  const all = methodsOf("Token");
  if (!all.length) return h("p.quiet", null, "This theme has no @Token values, such as type, space or radii.");
  return [filterBox("filter", "Find a value"), h("div.items", null, all.filter(({ name }) => matches("filter", name)).map((method) => row(method)))];
}

function checkName(name) {
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name) || KEYWORDS.has(name)) return "Use a Java method name, such as textMuted.";
  if (state.view.source.methods.some((method) => kebab(method.name) === kebab(name))) return `The theme already has ${name}.`;
}

function create(name, type, attributes) {
  addMethod(name, { type, attributes });
  return name;
}

function createEntity(name, kind) {
  const surfaces = methodsOf("Surface").map((method) => method.name);
  const on = surfaces.includes("page") ? ["page"] : surfaces.slice(0, 1);
  const color = state.view.harmonies.slice(0, 1).map(({ of }) => of);
  const container = { on, ...(color.length && { color }), contrast: ["4.5"] };
  return create(name, kind, { Surface: { contrast: ["1.1"] }, Container: container, Content: { on }, Scrim: {} }[kind]);
}

function row(method, opensFirst) {
  const { name, description, annotations } = method;
  const [{ type, attributes }] = annotations;
  const tokens = tokensOf(name);
  const isEntity = type in ENTITIES;
  return item({
    id: name,
    title: name,
    summary: isEntity ? attributes.on && `on ${attributes.on.join(", ")}` : attributes.value?.join(", "),
    colors: isEntity ? tokens[0]?.values.slice(0, 2) : tokens[0]?.values.slice(0, 1),
    overrides: isInherited(name) && isStated(name),
    opensFirst,
    body: () => [
      description && h("p.description", null, description),
      type === "Palette" && tokens.length > 1 &&
        h("div.ramp", { "aria-hidden": true }, tokens.slice(1, 13).map(({ values }) => h("span", { style: { background: values[0] } }))),
      annotations.map((annotation, i) => (i ? extra(name, annotation, tokens[0]) : fields(name, annotation, tokens[0]?.values[0]))),
      h("div.actions", null,
        isEntity && pinMenu(method, tokens[0]),
        isEntity && !annotations.some((each) => each.type === "Waive") &&
          h("button", { onclick: () => add(name, { type: "Waive", attributes: { value: ["Not meant to be read"] } }) }, "Waive"),
        isStated(name) && removeButton(isInherited(name) ? "Remove the override" : `Remove ${name}`, () => removeMethod(name))),
    ],
  });
}

const modeIndex = (name = "") => Math.max(0, state.view.modes.findIndex((mode) => mode.name === kebab(name)));

/** A pin, a waiver, or a value for some modes or queries only. */
function extra(owner, annotation, token) {
  const { type, attributes } = annotation;
  if (!state.setup.schema[type]) return false;
  const title = { Pin: `Pin for ${attributes.mode?.[0] || "all modes"}`, Waive: "Waiver", Token: `When ${attributes.when?.join(" and ")}` }[type] ?? `@${type}`;
  const isUnpinnable = type === "Pin" && !own(owner, annotation) && inherited(owner, annotation);
  return h("div.extra", { key: identity(annotation), role: "group", "aria-label": title },
    h("div.caption", null,
      h("strong", null, title),
      own(owner, annotation) && removeButton("Remove", () => remove(owner, annotation)),
      isUnpinnable && removeButton("Unpin", () => add(owner, { type, attributes: { ...attributes, value: ["auto"] } }))),
    fields(owner, annotation, token?.values[modeIndex(attributes.mode?.[0])]));
}

function pinMenu({ name, annotations }, token) {
  const pin = (mode) => ({ type: "Pin", attributes: { ...(mode && { mode: [mode] }), value: [token?.values[modeIndex(mode)] ?? "#808080"] } });
  const taken = annotations.map(identity);
  const free = [...declared("Mode").map(({ attributes }) => attributes.name[0]), ""].filter((mode) => !taken.includes(identity(pin(mode))));
  const onsubmit = (event) => {
    event.preventDefault();
    add(name, pin(event.target.elements.mode.value));
  };
  return free.length > 0 && h("form.row", { onsubmit },
    h("select", { name: "mode", "aria-label": "Mode to pin" }, free.map((mode) => h("option", { value: mode }, mode || "all modes"))),
    h("button", null, "Pin"));
}
