// Durations, easings and transitions. Nothing moves until the reader asks.
import { ofType } from "./theme.js";
import { valueOf } from "./state.js";
import { fromTemplate, h } from "./dom.js";
import { bySize, specimenRows } from "./specimens.js";

/** Long enough for the eye to follow a curve. */
const EASING_TIME = "1s";

function curve(css) {
  const points = css.match(/cubic-bezier\((.*)\)/)?.[1].split(",").map(Number);
  if (!points) return null;
  const graph = fromTemplate("curve");
  graph.querySelector("path").setAttribute("d", `M0 0C${points.join(" ")} 1 1`);
  return graph;
}

const player = (timingOf) => (token) => {
  const timing = timingOf(valueOf(token));
  const track = h("div.track", h("div.dot", { style: { transition: `left ${timing}` } }));
  const play = h("button.action", { type: "button", "aria-label": `Play ${token.name}`, onclick: () => track.classList.toggle("moved") }, "Play");
  return h("div.player", play, track, curve(timing));
};

export const motionView = {
  id: "motion",
  title: "Motion",
  intro: () => "A duration plays at an even speed, and an easing over one second.",
  sections: () => [
    specimenRows("Durations", bySize(ofType("DURATION")), player((duration) => `${duration} linear`)),
    specimenRows("Easings", ofType("EASING"), player((easing) => `${EASING_TIME} ${easing}`)),
    specimenRows("Transitions", ofType("TRANSITION"), player((transition) => transition)),
  ],
};
