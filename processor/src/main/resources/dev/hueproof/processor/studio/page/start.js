// What to start from: the file's themes, the presets, and accents in harmony with the brand.
import { h } from "./dom.js";
import { addMethod, methodsOf, set } from "./draft.js";
import { words } from "./hints.js";
import { swatches } from "./items.js";
import { commit, opened, state } from "./store.js";

/** What themes call the palette that leads them, with the likeliest name first. */
const LEADS = ["brand", "seed", "primary"];

const isPalette = ({ type }) => type === "Palette";
const leadAmong = (palettes) => LEADS.map((name) => palettes.find((method) => method.name === name)).find(Boolean) ?? palettes[0];

/** The method that stands for the brand, if the theme has a palette that can be edited. */
export const leadPalette = () => leadAmong(methodsOf("Palette"));

/** Shown if there is a choice, or a way back from a preset. */
export function themesInFile() {
  const { file, draft } = state;
  return file?.themes.some((theme) => theme.draft.document !== draft.document) && h("div", null,
    h("h2", null, `In ${file.name}`),
    h("div.chips", null, file.themes.map((theme) => starter({ title: theme.draft.typeName, colors: {}, theme }))));
}

export const presets = () => h("div.after", null, h("h2", null, "Start from a preset"), h("div.starters", null, state.starters.map(starter)));

export function harmonies() {
  const all = state.view.harmonies;
  return all.length > 0 && h("div", null, h("h2", null, `An accent in harmony with ${all[0].of}`), all.map(harmony));
}

function starter({ title, colors, theme }) {
  const isCurrent = theme.draft.document === state.draft.document;
  const onclick = () => {
    if (isCurrent) return;
    const { typeName, packageName } = opened().isStarter && theme.isStarter ? state.draft : theme.draft;
    const brand = theme.isStarter && editedBrand();
    const methods = brand ? withBrand(theme, brand) : theme.draft.methods;
    commit({ ...theme.draft, typeName, packageName, methods }, `Started from ${title}${brand ? ", with your brand" : ""}. Undo goes back.`);
  };
  return h("button.starter", { "aria-pressed": isCurrent, onclick },
    colors.page && swatches([colors.brand, colors.accent, colors.text, colors.page].filter(Boolean)),
    title);
}

/** The method that stands for the brand in a document, as its own draft states it if it does. */
const leadOf = ({ draft, inherited }) => leadAmong([...draft.methods, ...inherited.methods].filter(({ annotations }) => annotations.some(isPalette)));

/** The brand's value, if it was changed on the page. */
function editedBrand() {
  const name = leadOf(opened())?.name;
  const [now, before] = [state.draft, opened().draft].map(({ methods }) =>
    methods.find((method) => method.name === name)?.annotations.find(isPalette)?.attributes.value);
  return now?.[0] && String(now) !== String(before) && now;
}

/** A starter's methods, with this value for its brand. */
function withBrand(theme, value) {
  const lead = leadOf(theme);
  const { methods } = theme.draft;
  const stated = { ...lead, annotations: [{ type: "Palette", attributes: { value } }] };
  return methods.includes(lead) ? methods.with(methods.indexOf(lead), stated) : [...methods, stated];
}

function harmony({ harmony: name, of, colors }) {
  const target = of === "accent" ? "accent2" : "accent";
  const palette = methodsOf("Palette").find((method) => method.name === target)?.annotations[0];
  const lead = state.view.tokens.find(({ method }) => method === of).values[0];
  return h("div.harmony", null,
    h("span", null, words(name)),
    colors.map((color, i) => {
      const value = [i ? `${name}({${of}}, ${i + 1})` : `${name}({${of}})`];
      const onclick = () => (palette ? set(target, palette, "value", value) : addMethod(target, { type: "Palette", attributes: { value } }));
      const pressed = palette?.attributes.value?.[0] === value[0];
      return h("button", { "aria-label": `${words(name)} ${i + 1}, ${color}`, title: color, "aria-pressed": pressed, onclick }, swatches([lead, color]));
    }));
}
