// Buttons that copy their text.
import { byId, h } from "./dom.js";

const TOAST_MILLIS = 2500;
let toastTimer;

/** For a page served over plain HTTP, which browsers deny the Clipboard API. */
function copyByCommand(text) {
  const fill = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const done = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return done;
}

export async function copy(text) {
  let done = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    done = copyByCommand(text);
  }
  byId("toast").textContent = done ? `Copied ${text}` : `The browser refused to copy ${text}`;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => byId("toast").replaceChildren(), TOAST_MILLIS);
}

/** Lets a long name wrap after its dots and underscores. */
const breakable = (text) => text.split(/(?<=[._])(?=\p{L})/u).flatMap((part, i) => (i ? [h("wbr"), part] : [part]));

export const copyButton = (text) => h("button.copy", { type: "button", "aria-label": `Copy ${text}`, onclick: () => copy(text) }, breakable(text));
