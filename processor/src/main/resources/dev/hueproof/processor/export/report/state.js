// What the reader has chosen, and tokens as they look under those choices.
import { inMode, modes } from "./theme.js";
import { simulate } from "./vision.js";
import { splitFont } from "./samples.js";

/** The mode that best fits the system's preferences: darkness counts first, then contrast. */
function preferredMode() {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const highContrast = matchMedia("(prefers-contrast: more)").matches;
  const fit = (mode) => 2 * (mode.dark === dark) + (mode.highContrast === highContrast);
  return modes.reduce((best, mode) => (fit(mode) > fit(best) ? mode : best));
}

export const state = { mode: preferredMode(), vision: "typical", query: "", usage: "all", order: "usage" };

export const valueOf = (token, mode = state.mode) => inMode(token.values, mode);
export const seen = (css) => simulate(css, state.vision);

/** What to paint a token with. Text shows its real value, which is `valueOf`. */
export const paint = (token, mode = state.mode) => seen(valueOf(token, mode));

export const fontOf = (token) => splitFont(valueOf(token));
