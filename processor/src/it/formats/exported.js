// What the export checks share: the compiled themes, and Tailwind 4.
import { compile } from "../support/build.js";
import { tailwindIn } from "./libraries.js";

export const build = compile("Exported");

/** The font name and the title in themes/Exported.java. */
export const oddFont = `@*/ </style> " $a \\u0041 \\(b) -- %s & ' é😀`;
export const oddTitle = '*/ </script> "${a}" $b \\(c) \\u0041 --\n é';

export const modes = {
  sunny: ["light", "dark", "light-high-contrast", "dark-high-contrast"],
  odd: ["default", "2am", "été"],
  "1-lone": ["night"],
};

/** Every colour of a mode as hex, from the DTCG file, which other checks compare with Java. */
export function colors(theme, mode) {
  const tokens = JSON.parse(build.read(`${theme}.${mode}.tokens.json`));
  const hex = (value) => typeof value === "string"
    ? hex(tokens[value.slice(1, -1)].$value)
    : value.hex + (value.alpha < 1 ? Math.round(value.alpha * 255).toString(16).padStart(2, "0") : "");
  return Object.fromEntries(Object.entries(tokens).filter(([, token]) => token.$type === "color").map(([name, token]) => [name, hex(token.$value)]));
}

export const tailwind = (imports, html) => tailwindIn(build, imports, html);
