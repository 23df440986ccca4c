// A row of tabs with its panel, worked by the arrow keys.
import { focusSoon, h } from "./dom.js";
import { state, update } from "./store.js";

/** `key` is where the state holds the chosen tab, and `panels` draws each by its name. */
export function tabs(key, label, panels) {
  const names = Object.keys(panels);
  const chosen = state[key];
  const onkeydown = (event) => {
    const at = names.indexOf(chosen);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    update({ [key]: names.at(to) });
    focusSoon(`${key}-${names.at(to)}`);
  };
  return [
    h("div.tabs", { role: "tablist", "aria-label": label, onkeydown },
      names.map((name) => h("button", {
        role: "tab", id: `${key}-${name}`, "aria-selected": name === chosen, "aria-controls": key,
        tabindex: name === chosen ? 0 : -1, onclick: () => update({ [key]: name }),
      }, name))),
    h("div.panel", { key: chosen, id: key, role: "tabpanel", tabindex: 0, "aria-labelledby": `${key}-${chosen}` }, panels[chosen]()),
  ];
}
