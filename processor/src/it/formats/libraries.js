// Loads the component libraries from their packages, without an application around them.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Theme, definePreset } from "@primeuix/styled";
import Aura from "@primeuix/themes/aura";
import { buildSync } from "esbuild";
import { compile as tailwindCompile } from "tailwindcss";
import { nodeModules } from "../support/build.js";

export const packaged = (path) => readFileSync(join(nodeModules, path), "utf8");

const classesIn = (html) => [...html.matchAll(/class="([^"]*)"/g)].flatMap((found) => found[1].split(" "));

/** Builds the classes of a page with Tailwind 4. Imports come from the build or from node_modules. */
export async function tailwindIn(build, imports, html) {
  const source = ["tailwindcss/index.css", ...imports].map((path) => `@import "${path}";`).join("\n");
  const compiler = await tailwindCompile(source, {
    async loadStylesheet(id) {
      const path = join(id.startsWith("./") ? build.folder : nodeModules, id);
      return { path, base: dirname(path), content: readFileSync(path, "utf8") };
    },
  });
  return compiler.build(classesIn(html));
}

/** A script that renders JSX into the page, given `mode`. */
export const react = (imports, jsx) => buildSync({
  stdin: {
    contents: `${imports}; import { createRoot } from "react-dom/client";
      createRoot(document.querySelector("main")).render(${jsx});`,
    loader: "jsx",
    resolveDir: nodeModules,
  },
  nodePaths: [nodeModules],
  bundle: true, write: false, outdir: "out", jsx: "automatic", logLevel: "error", define: { "process.env.NODE_ENV": '"production"' },
}).outputFiles[0].text;

/** The path of Reshaped's components, as a string for `import`. */
export function reshaped(build) {
  // The bundle is UMD in a package of ES modules, so esbuild reads it only under this extension.
  const bundle = join(build.folder, "reshaped.cjs");
  writeFileSync(bundle, packaged("reshaped/dist/bundle.js"));
  return JSON.stringify(bundle);
}

/** The CSS of PrimeVue's components, with a preset over Aura. */
export async function primeVue(ours) {
  Theme.setTheme({ preset: definePreset(Aura, ours), options: { prefix: "p", darkModeSelector: ".dark" } });
  const common = Theme.getCommon();
  let css = common.primitive.css + common.semantic.css;
  for (const name of ["button", "tag", "badge", "message", "inputtext", "togglebutton"]) {
    const { style: rules } = await import(`@primeuix/styles/${name}`);
    css += Theme.getComponent(name).css + rules.replace(/dt\('([^']+)'\)/g, (_, path) => `var(--p-${path.replaceAll(".", "-")})`);
  }
  return css;
}

export const nuxtColors = ["primary", "secondary", "success", "info", "warning", "error"];

/** Unpacks Nuxt UI alone. Installing it would bring in hundreds of packages that no style needs. */
export function unpackNuxtUi(build) {
  const run = (command, ...args) => execFileSync(command, args, { cwd: build.folder, encoding: "utf8" });
  run("tar", "-xzf", run("npm", "pack", "--silent", "--prefer-offline", "@nuxt/ui@4.12.2").trim());
  const source = build.read("package/dist/shared/ui.Ba0YYeuK.mjs");
  const options = { theme: { colors: nuxtColors } };
  // Its component themes are plain functions, but the module that holds them needs Nuxt.
  const variants = (name) => {
    const start = source.indexOf(`\nconst ${name} = (options) => ({`);
    const code = source.slice(start, source.indexOf("\n});", start) + 4);
    const { slots, compoundVariants } = new Function("fieldGroupVariant", `${code} return ${name};`)({})(options);
    return compoundVariants.filter((each) => each.color && each.variant && !each.active)
      .map((each) => [slots.base ?? slots.root, each.class.root ?? each.class].flat().filter(Boolean).join(" "));
  };
  const css = build.read("package/dist/runtime/index.css").replace('"#build/ui.css"', '"./package/.nuxt/ui.static.css"').replace('@import "./keyframes.css";', "");
  writeFileSync(join(build.folder, "nuxt.css"), css);
  return { css: css + build.read("package/.nuxt/ui.static.css"), classes: ["button", "badge$1", "alert"].flatMap(variants) };
}
