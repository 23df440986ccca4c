// Edits one colour: as text, in the system's picker, or along lightness, chroma and hue.
import { h } from "./dom.js";
import { state } from "./store.js";

const CHANNELS = [
  { name: "Lightness", max: 1, step: 0.001, show: (l) => `${(l * 100).toFixed(1)}%` },
  { name: "Chroma", max: 0.32, step: 0.001, show: (c) => c.toFixed(3) },
  { name: "Hue", max: 360, step: 0.5, show: (hue) => `${hue.toFixed(1)}°` },
];
const TRACK_STOPS = 12;

const probe = document.head.appendChild(document.createElement("meta"));

/** Has the browser convert a colour. The numbers only position the controls; the engine reads the text. */
function channels(expression) {
  probe.style.color = expression;
  return getComputedStyle(probe).color.match(/-?\d[\d.]*(e-?\d+)?|none/g).map((each) => Number(each) || 0);
}

const toOklch = (color) => channels(`oklch(from ${color} l c h / alpha)`);
const toHex = (color) =>
  `#${channels(`color(from ${color} srgb r g b / 1)`)
    .map((each) => Math.round(255 * Math.min(1, Math.max(0, each))).toString(16).padStart(2, "0"))
    .join("")}`;

function css([l, c, hue, alpha = 1]) {
  return `oklch(${+(l * 100).toFixed(1)}% ${+c.toFixed(3)} ${+hue.toFixed(1)}${alpha < 1 ? ` / ${alpha}` : ""})`;
}

/** Design tools copy hex without its `#`. A word such as `face` stays as it is if the theme has that name. */
export function withHash(text) {
  const word = text.trim();
  const isHex = /^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(word);
  return isHex && !state.view.tokens.some(({ name, method }) => name === word || method === word) ? `#${word}` : text;
}

/** If the text is an expression that only the engine can evaluate, the controls show `solved`. */
const shown = ({ value, solved = "#808080" }) => (CSS.supports("color", value) && !value.includes("light-dark") ? value : solved);

export function colorRow(field) {
  const { label, value, change, extra } = field;
  const oninput = ({ target }) => change(withHash(target.value));
  return h("div.row", null,
    h("input", { type: "color", "aria-label": `${label} picker`, value: toHex(shown(field)), oninput }),
    h("input.code", { type: "text", "aria-label": label, spellcheck: "false", autocomplete: "off", value, oninput }),
    extra);
}

export function picker(field) {
  const { label, change } = field;
  const color = shown(field);
  const oklch = toOklch(color);
  return h("div.picker", null,
    colorRow(field),
    CHANNELS.map(({ name, max, step, show }, i) => {
      const stops = Array.from({ length: TRACK_STOPS + 1 }, (_, n) => css(oklch.with(i, (max * n) / TRACK_STOPS)));
      return h("div.channel", null,
        h("span", { "aria-hidden": true }, name),
        h("input.spectrum", {
          type: "range", min: 0, max, step, value: String(oklch[i]),
          "aria-label": `${name} of ${label}`, "aria-valuetext": show(oklch[i]),
          style: { "--track": `linear-gradient(90deg, ${stops})`, "--thumb": color },
          oninput: ({ target }) => change(css(oklch.with(i, target.valueAsNumber))),
        }),
        h("span.reading", { "aria-hidden": true }, show(oklch[i])));
    }));
}
