// The style guide's components, from its own files. Here they are pictures of controls, so that a click can open a role.
import { sampleProperties, sampleTokens } from "../../export/report/samples.js";
import { h } from "./dom.js";
import { part } from "./parts.js";

const [html, css] = await Promise.all(["html", "css"].map(async (type) => (await fetch(`/export/report/samples.${type}`)).text()));
const { content } = new DOMParser().parseFromString(html, "text/html").getElementById("samples");
const paintedTokens = sampleTokens(css);

const PARTS = "[data-fill], [data-ink], [data-edge]";
const CONTROLS = ["a", "button", "input", "label"];
const GROUND = "page";

const roles = new Set([GROUND, ...[...content.querySelectorAll(PARTS)].flatMap(({ dataset: { fill, ink, edge } }) => [fill, ink, edge])].filter(Boolean));

export function hasRoles({ tokens }) {
  const names = new Set(tokens.map(({ name }) => name));
  return [...roles].every((role) => names.has(role));
}

/** `ground` is the token behind the element. */
function draw(element, ground, failing) {
  const { localName, className, childNodes, dataset: { fill, ink, edge } } = element;
  const isGroup = Boolean(element.querySelector(PARTS));
  const label = localName === "input" && element.type !== "checkbox" && (element.value || element.placeholder);
  const behind = fill ?? ground;
  const props = element.matches(PARTS) && part({
    token: edge ?? fill ?? ink,
    failing: failing.find(ink, behind) ?? failing.find(edge, behind) ?? failing.find(edge, ground) ?? failing.find(fill, ground),
    text: isGroup ? "" : label || element.textContent,
    isGroup,
  });
  return h(CONTROLS.includes(localName) ? "span" : localName,
    { class: className, role: localName === "table" && "none", "data-fill": fill, "data-ink": ink, "data-edge": edge, ...props },
    label || [...childNodes].map((child) => (child.localName ? draw(child, behind, failing) : child.data.replace(/^\s*\n\s*$/, ""))).filter(Boolean));
}

const drawAll = (failing) => [...content.children].map((element) => draw(element, GROUND, failing));

/** While nothing fails, only the custom properties change, and a redraw skips the rest. */
const unmarked = drawAll({ find: () => undefined });

/** `seen` turns a value into what the chosen vision sees. */
export function sample({ tokens, values }, mode, failing, seen) {
  const colors = new Map(tokens.map((token) => [token.name, token.values]));
  const style = sampleProperties(paintedTokens, (name) => seen((colors.get(name) ?? values[name])?.[mode] ?? ""));
  return h("div.s-stage", { style, ...part({ token: GROUND, isGroup: true }) }, failing.size ? drawAll(failing) : unmarked);
}
