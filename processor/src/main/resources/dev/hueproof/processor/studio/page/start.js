// The tab to start from: the file's themes, the presets, and accents in harmony with the brand.
import { h } from "./dom.js";
import { addMethod, methodsOf, set } from "./draft.js";
import { words } from "./hints.js";
import { swatches } from "./items.js";
import { commit, opened, state } from "./store.js";

export function startTab() {
  const { file, starters, view } = state;
  return [
    file?.themes.length > 0 && h("div", null,
      h("h2", null, `In ${file.name}`),
      h("div.starters", null, file.themes.map((theme) => starter({ title: theme.draft.typeName, colors: {}, theme })))),
    h("h2", null, "Presets"),
    h("div.starters", null, starters.map(starter)),
    view.harmonies.length > 0 && h("div", null,
      h("h2", null, `An accent in harmony with ${view.harmonies[0].of}`),
      view.harmonies.map(harmony)),
  ];
}

function starter({ title, colors, theme }) {
  const onclick = () => {
    const { typeName, packageName } = opened().isStarter && theme.isStarter ? state.draft : theme.draft;
    commit({ ...theme.draft, typeName, packageName }, `Started from ${title}. Undo goes back.`);
  };
  return h("button.starter", { "aria-pressed": theme.draft.document === state.draft.document, onclick },
    colors.page && swatches([colors.brand, colors.accent, colors.text, colors.page].filter(Boolean)),
    title);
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
