// A page of standard controls for each library. Each function takes a brand and a scheme, and gives
// the page's CSS and HTML, the attributes of its root and, if it needs one, a script.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile } from "../support/build.js";
import { packaged, primeVue, react, reshaped, tailwindIn, unpackNuxtUi } from "./libraries.js";

const build = compile("Libraries");
const buttons = (classes) => classes.map((names) => `<button class="${names}">HILL</button>`).join("");
const field = (names) => `<input class="${names}" placeholder="HILL" size="4">`;

function once(make) {
  let value;
  return () => (value ??= make());
}

// shadcn/ui is copied into a project and has no package, so these are the colour classes of its
// styles new-york and nova.
const ring = "outline-none focus-visible:border-ring focus-visible:ring-ring/50 focus-visible:ring-3 aria-invalid:ring-destructive/20";
const redRing = "outline-none focus-visible:ring-3 focus-visible:ring-destructive/20 dark:focus-visible:ring-destructive/40";
const shadcnHtml = buttons([
  `${ring} bg-primary text-primary-foreground hover:bg-primary/90`,
  `${ring} bg-primary text-primary-foreground hover:bg-primary/80`,
  `${redRing} bg-destructive text-white hover:bg-destructive/90 dark:bg-destructive/60`,
  `${redRing} bg-destructive/10 text-destructive hover:bg-destructive/20 dark:bg-destructive/20 dark:hover:bg-destructive/30`,
  `${ring} bg-secondary text-secondary-foreground hover:bg-secondary/80`,
  `${ring} bg-background hover:bg-accent hover:text-accent-foreground dark:bg-input/30 dark:hover:bg-input/50`,
  `${ring} text-foreground/60 bg-muted`,
  `${ring} text-destructive/90 bg-card`,
].map((names) => `${names} px-4 py-2`)) + field(`${ring} px-3 py-2 border border-input placeholder:text-muted-foreground dark:bg-input/30`);

// Preline's components are markup in its documentation. These are the colour classes of its buttons.
const prelineHtml = buttons([
  "bg-primary text-primary-foreground hover:bg-primary-hover focus:bg-primary-focus",
  "bg-primary-100 text-primary-800 hover:bg-primary-200 focus:bg-primary-200 dark:bg-primary-500/20 dark:text-primary-400 dark:hover:bg-primary-500/30",
  "text-primary hover:bg-primary-100 hover:text-primary-800 dark:hover:bg-primary-500/20 dark:hover:text-primary-400",
].map((names) => `${names} px-4 py-2`));

const nuxt = once(() => unpackNuxtUi(build));

const radix = once(() => react(`import { Theme, Button, TextField } from "@radix-ui/themes"`, `<Theme appearance={mode} className="controls">
  {["solid", "classic", "soft", "ghost"].map((variant) => <Button variant={variant}>HILL</Button>)}
  <Button color="red">HILL</Button><Button highContrast>HILL</Button>
  <TextField.Root variant="soft" placeholder="HILL" /></Theme>`));

const reshapedScript = once(() => react(`import { Reshaped, Button } from ${reshaped(build)}`, `<Reshaped theme={"slate " + brand} defaultColorMode={mode} className="controls">
  {["primary", "positive"].map((color) => ["solid", "outline", "ghost"].map((variant) => <Button {...{ color, variant }} onClick={() => {}}>HILL</Button>))}
  </Reshaped>`));

const withTailwind = async (imports, html, page, root) => ({
  css: await tailwindIn(build, imports, html + `<i class="${page}">`),
  html: `<div class="controls ${page}">${html}</div>`,
  root,
});

export const libraries = {
  shadcn: (brand, scheme) => withTailwind([`./${brand}.shadcn.css`], shadcnHtml, "bg-background text-foreground", `class="${scheme}"`),

  "Nuxt UI"(brand, scheme) {
    const chosen = nuxt().classes.filter((names) => /focus-visible:outline-3/.test(names) && /-primary\b|bg-error |bg-inverted |bg-accented/.test(names));
    return withTailwind([`./${brand}.nuxt-ui.css`, "./nuxt.css"], buttons(chosen.map((names) => `${names} px-4 py-2`)), "bg-default", `class="${scheme}"`);
  },

  // Its buttons show focus by their fill alone.
  Preline: async (brand, scheme) => ({
    ...await withTailwind(["preline/theme.css", `./${brand}.preline.css`], prelineHtml, "bg-background", `data-theme="theme-${brand}" class="${scheme}"`),
    ringless: true,
  }),

  "Radix Themes": (brand) => ({ css: build.read(`${brand}.radix.css`) + packaged("@radix-ui/themes/styles.css"), script: radix() }),

  Reshaped: (brand) => ({
    css: build.read(`${brand}.reshaped.css`) + packaged("reshaped/dist/themes/slate/theme.css") + packaged("reshaped/dist/bundle.css"),
    script: reshapedScript(),
  }),

  PrimeVue: async (brand, scheme) => ({
    css: await primeVue((await import(pathToFileURL(join(build.folder, `${brand}.primevue.mjs`)))).default),
    html: `<div class="controls" style="background: var(--p-content-background)">${buttons([
      "p-button", "p-button p-button-text", "p-button p-button-danger p-button-outlined", "p-button p-button-contrast", "p-togglebutton",
    ])}</div>`,
    root: `class="${scheme}"`,
  }),

  // The editor lives in a shadow root, where only our variables arrive.
  Templatical: (brand, scheme) => ({
    css: build.read(`${brand}.templatical.css`),
    html: `<div><template shadowrootmode="open"><style>${packaged("@templatical/editor/dist/style.css")} * { transition: none !important }</style>
      <div class="tpl" data-tpl-theme="${scheme}" style="background: var(--tpl-bg); flex-direction: row; align-items: start; gap: 24px; padding: 24px">${buttons([
        "tpl:hover:opacity-90 tpl:bg-[var(--tpl-primary)] tpl:text-[var(--tpl-bg)]",
        "tpl:hover:opacity-80 tpl:bg-[var(--tpl-warning-light)] tpl:text-[var(--tpl-warning)]",
      ].map((names) => `${names} tpl:px-3 tpl:py-2 tpl:text-sm tpl:font-medium`))}</div></template></div>`,
  }),
};
