// The tabs that edit the interface's own annotations: modes, states and the theme itself.
import { h } from "./dom.js";
import { add, declared, identity, inherited, own, remove } from "./draft.js";
import { fields } from "./fields.js";
import { addForm, item, removeButton } from "./items.js";
import { kebab } from "./sameness.js";
import { commit, opened, state } from "./store.js";

export const TAB_OF = { Mode: "Modes", Interaction: "States", Condition: "States" };

export const modesTab = () => list("Mode", { background: ["#f5f5f4"] });

export const statesTab = () => [
  h("h2", null, "Interactions"),
  list("Interaction", { contrast: ["1.15"] }),
  h("h2", null, "Conditions"),
  list("Condition", { contrast: ["1.3"] }),
];

export function themeTab() {
  const others = new Set(state.draft.annotations.map(({ type }) => type).filter((type) => !state.setup.schema[type]));
  return [
    state.view.source.description && h("p.description", null, state.view.source.description),
    opened().isStarter && h("div.fields", null, naming("typeName", "Interface"), naming("packageName", "Package")),
    fields("", declared("Theme")[0]),
    declared("Distinct").map((set, i) => h("div.extra", { role: "group", "aria-label": `Distinct set ${i + 1}` },
      h("div.caption", null, h("strong", null, "Distinct set"), own("", set) && removeButton("Remove", () => remove("", set))),
      h("p.quiet", null, set.attributes.value.join(", ")),
      fields("", set))),
    others.size > 0 && h("p.quiet", null, `Kept as written: ${[...others].map((type) => `@${type}`).join(", ")}.`),
  ];
}

function naming(key, label) {
  return h("label.field", null,
    h("span.caption", null, label),
    h("input.code", {
      type: "text", spellcheck: "false", autocomplete: "off", value: state.draft[key],
      oninput: ({ target }) => commit({ ...state.draft, [key]: target.value.trim() }),
    }));
}

function list(type, attributes) {
  const noun = type.toLowerCase();
  const check = (name) => {
    if (!/^[\p{L}\d][\p{L}\d _-]*$/u.test(name)) return "Use letters, digits and hyphens.";
    if (declared(type).some((each) => kebab(each.attributes.name[0]) === kebab(name))) return `The theme already has ${name}.`;
  };
  const create = (name) => {
    const annotation = { type, attributes: { name: [name], ...attributes } };
    add("", annotation);
    return `@${identity(annotation)}`;
  };
  return [h("div.items", null, declared(type).map(row)), addForm(noun, check, create)];
}

function row(annotation, index) {
  const { type, attributes } = annotation;
  const [name] = attributes.name;
  const mode = type === "Mode" && state.view.modes.find((each) => each.name === kebab(name));
  const isInherited = Boolean(inherited("", annotation));
  const isLastMode = type === "Mode" && declared(type).length === 1;
  return item({
    id: `@${identity(annotation)}`,
    title: name,
    summary: type === "Mode" ? (mode ? `${mode.background}, ${mode.level}` : "not in use") : `contrast × ${attributes.contrast ?? 1}`,
    colors: mode ? [mode.background] : [],
    overrides: isInherited && own("", annotation),
    opensFirst: index === 0 && type !== "Condition",
    body: () => [
      fields("", annotation, mode?.background),
      (isInherited ? own("", annotation) : !isLastMode) &&
        h("div.actions", null, removeButton(isInherited ? "Remove the override" : `Remove ${name}`, () => remove("", annotation))),
    ],
  });
}
