// Lays out the page: the bar, the editor, the stage and the problems.
import { modesTab, statesTab, themeTab } from "./axes.js";
import { designTab } from "./design.js";
import { h } from "./dom.js";
import { entitiesTab, palettesTab, valuesTab } from "./methods.js";
import { downloadJava, exportTab, javaTab } from "./output.js";
import { previewTab } from "./preview.js";
import { count, problems } from "./problems.js";
import { saveButton, saveStatus } from "./save-view.js";
import { redo, state, undo } from "./store.js";
import { tabs } from "./tabs.js";
import { tokensTab } from "./tokens.js";

const EDITOR = { Design: designTab, Palettes: palettesTab, Modes: modesTab, Entities: entitiesTab, States: statesTab, Values: valuesTab, Theme: themeTab };
const STAGE = { Preview: previewTab, Tokens: tokensTab, Java: javaTab, Export: exportTab };

export function page() {
  const { view, draft, solved, file, error } = state;
  const waiting = file?.errors.length ? "The theme appears here as soon as its file can be read." : "Reading the theme…";
  return [
    bar(),
    h("main", { "aria-busy": draft ? draft !== solved : !file && !error },
      h("section.editor", { "aria-label": "Editor" }, view && tabs("editorTab", "What to edit", EDITOR)),
      h("section.stage", { "aria-label": "Result" }, view ? tabs("stageTab", "What to see", STAGE) : !error && h("p.waiting", null, waiting))),
    problems(),
  ];
}

function bar() {
  const { view, draft, file, error, notice, past, future } = state;
  const trouble = (view?.failures.length ?? 0) + (file?.errors.length ?? 0) + (error ? 1 : 0);
  const jump = (event) => {
    event.preventDefault();
    document.getElementById("problems").focus();
  };
  return h("header", null,
    h("h1", null, h("img", { src: "icon.svg", alt: "" }), "Hueproof Studio"),
    h("span.subject", null, draft?.typeName, file && h("span.quiet", null, ` · watching ${file.name}`)),
    saveStatus(),
    h("span.notice", { role: "status" }, notice),
    h("span", { role: "status" }, (view || trouble > 0) &&
      h("a.verdict", { class: trouble && "bad", href: "#problems", onclick: jump }, trouble ? count(trouble, "problem") : "No problems")),
    h("div.row", null,
      // Not disabled outright, which would drop the focus at the end of the history.
      h("button", { "aria-disabled": !past.length, "aria-keyshortcuts": "Control+Z", onclick: undo }, "Undo"),
      h("button", { "aria-disabled": !future.length, "aria-keyshortcuts": "Control+Shift+Z", onclick: redo }, "Redo"),
      h("button", { disabled: !draft, onclick: downloadJava }, "Download Java"),
      saveButton()));
}
