// The stylesheets of real design systems, and how each one's manual says to turn a mode on.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { nodeModules } from "../support/build.js";

const read = (path) => readFileSync(join(nodeModules, path), "utf8");
const atlassian = (theme) => createRequire(import.meta.url)(join(nodeModules, `@atlaskit/tokens/dist/cjs/artifacts/themes/atlassian-${theme}.js`)).default;
const radix = (suffix) => ["gray", "blue", "red", "green", "amber", "violet"]
  .flatMap((hue) => [`${hue}${suffix}`, `${hue}${suffix}-alpha`])
  .map((scale) => read(`@radix-ui/colors/${scale}.css`)).join("\n");

/**
 * `files` are the stylesheets, in the order of loading. `light` and `dark` are the attributes of the
 * root element, and `contexts` is what a user must state in `@ImportTokens`.
 */
export const packages = {
  Primer: {
    files: { light: read("@primer/primitives/dist/css/functional/themes/light.css"), dark: read("@primer/primitives/dist/css/functional/themes/dark.css") },
    light: 'data-color-mode="light" data-light-theme="light" data-dark-theme="dark"',
    dark: 'data-color-mode="dark" data-light-theme="light" data-dark-theme="dark"',
  },
  Atlassian: {
    files: { light: atlassian("light"), dark: atlassian("dark") },
    light: 'data-color-mode="light" data-theme="light:light dark:dark"',
    dark: 'data-color-mode="dark" data-theme="light:light dark:dark"',
  },
  Carbon: {
    files: { styles: read("@carbon/styles/css/styles.css") },
    light: 'class="cds--white"',
    dark: 'class="cds--g100"',
    contexts: ["light:selector=.cds--white", "dark:selector=.cds--g100"],
  },
  Polaris: { files: { styles: read("@shopify/polaris-tokens/dist/css/styles.css") }, light: "", dark: 'class="p-theme-dark-experimental"' },
  Bootstrap: { files: { bootstrap: read("bootstrap/dist/css/bootstrap.css") }, light: "", dark: 'data-bs-theme="dark"' },
  daisyUI: { files: { themes: read("daisyui/themes.css") }, light: 'data-theme="light"', dark: 'data-theme="dark"' },
  "Open Props": { files: { props: read("open-props/open-props.min.css"), normalize: read("open-props/normalize.min.css") }, light: "", dark: "" },
  Radix: { files: { light: radix(""), dark: radix("-dark") }, light: "", dark: 'class="dark"' },
};
