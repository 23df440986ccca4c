// What the export checks share: the compiled themes, and Tailwind 4.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile as tailwindCompile } from "tailwindcss";
import { compile, nodeModules } from "../support/build.js";

export const build = compile("Exported");
export const packaged = (path) => readFileSync(join(nodeModules, path), "utf8");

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

const classesIn = (html) => [...html.matchAll(/class="([^"]*)"/g)].flatMap((found) => found[1].split(" "));

/** Builds the classes of a page, with imports from the build or from node_modules. */
export async function tailwind(imports, html) {
  const source = ["tailwindcss/index.css", ...imports].map((path) => `@import "${path}";`).join("\n");
  const compiler = await tailwindCompile(source, {
    async loadStylesheet(id) {
      const path = join(id.startsWith("./") ? build.folder : nodeModules, id);
      return { path, base: dirname(path), content: readFileSync(path, "utf8") };
    },
  });
  return compiler.build(classesIn(html));
}
