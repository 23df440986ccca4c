// Ties the controls to the views. The address's fragment names the view.
import { brand, modes } from "./theme.js";
import { visionNote, visions } from "./vision.js";
import { paint, state } from "./state.js";
import { byId, counted, h, number, option, words } from "./dom.js";
import { tokensView } from "./tokens.js";
import { colorsView } from "./colors.js";
import { contrastView, exceptionsView } from "./pairs.js";
import { shapeView, spaceView, typeView } from "./specimens.js";
import { motionView } from "./motion.js";
import { componentsView } from "./components.js";
import { closePages, drawSection, sizeOf } from "./sections.js";

const filled = (view) => view.sections().filter((section) => section.items.length);
const views = [colorsView, componentsView, tokensView, contrastView, exceptionsView, typeView, spaceView, shapeView, motionView]
  .filter((view) => view.isAlwaysListed || filled(view).length);
const linkTo = (view) => h("a", { href: `#${view.id}`, onclick: onLink }, view.title, " ", h("span.count"));
const links = new Map(views.map((view) => [view, linkTo(view)]));

/** Whether the last thing that the reader did was to type, rather than to pick a view. */
let isSeeking = false;

/** The view that the address names, unless a search has just found nothing there and something elsewhere. */
function viewToShow(found) {
  const named = views.find((view) => `#${view.id}` === location.hash) ?? views[0];
  const candidates = isSeeking && state.query && !named.isFiltered?.() ? [named, tokensView, ...views] : [];
  return candidates.find((view) => found.get(view)?.length) ?? named;
}

function drawView(view, sections) {
  const isNarrowed = state.query || view.isFiltered?.();
  const controls = view.controls?.(redraw);
  const focused = byId("main").contains(document.activeElement) && document.activeElement.id;
  byId("main").replaceChildren(
    h("div.lead",
      h("div", h("h2", view.title), h("p.intro", view.intro())),
      controls && h("div.controls", controls),
      state.vision !== "typical" && h("p.notice", visionNote(state.vision)),
      isNarrowed && !sections.length && h("p.notice", state.query ? `Nothing here matches “${state.query}”.` : "No pair has this usage.")),
    ...sections.map(drawSection));
  if (focused) byId(focused)?.focus();
}

function redraw() {
  const found = new Map(views.map((view) => [view, filled(view)]));
  const total = (view) => found.get(view).reduce((sum, section) => sum + sizeOf(section), 0);
  const shown = viewToShow(found);
  const page = document.documentElement;
  page.classList.toggle("dark", state.mode.dark);
  page.classList.toggle("stark", state.mode.highContrast);
  if (brand) page.style.setProperty("--brand", paint(brand));
  for (const [view, link] of links) {
    link.lastChild.textContent = number(total(view));
    link.setAttribute("aria-current", view === shown ? "page" : "false");
  }
  drawView(shown, found.get(shown));
  byId("found").textContent = state.query ? `${counted(total(shown), "result")} in ${shown.title}` : "";
}

function startOver() {
  closePages();
  redraw();
  scrollTo(0, 0);
}

function openView() {
  isSeeking = false;
  startOver();
  byId("main").focus({ preventScroll: true });
}

/** A link to the present address fires no hashchange, though a search may have moved off its view. */
function onLink({ currentTarget }) {
  if (currentTarget.hash === location.hash) openView();
}

function onChoice(id, options, initial, choose) {
  const select = byId(id);
  select.append(...options);
  select.value = initial;
  select.onchange = () => {
    choose(select.value);
    redraw();
  };
}

onChoice("mode", modes.map((mode) => option(mode.name, words(mode.name))), state.mode.name, (name) => (state.mode = modes.find((mode) => mode.name === name)));
onChoice("vision", Object.keys(visions).map((name) => option(name, words(name))), state.vision, (name) => (state.vision = name));
byId("views").append(...[...links.values()].map((link) => h("li", link)));
byId("skip").onclick = () => byId("main").focus();
byId("search").oninput = ({ target }) => {
  state.query = target.value.trim();
  isSeeking = true;
  startOver();
};
addEventListener("hashchange", openView);
addEventListener("keydown", (event) => {
  if (event.key === "k" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    byId("search").focus();
    byId("search").select();
  }
});
redraw();
