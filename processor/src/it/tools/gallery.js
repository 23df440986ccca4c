// Draws real components for a dozen brands and the presets in every mode, to judge by eye.
// Usage: node tools/gallery.js FOLDER. The docs show its brands-1.png as brands.png.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, scratch } from "../support/build.js";
import { camera } from "./screenshots/picture.js";

const brands = {
  blue: "#2563eb", yellow: "#ffd400", navy: "#0a1f44", lime: "#a3e635", pink: "#ec4899", grey: "#808080",
  black: "#000000", red: "#ef4444", orange: "#f97316", green: "#16a34a", violet: "#7c3aed", cyan: "#22d3ee",
};
const presets = ["Paper", "Ocean", "Forest", "Graphite", "Orchid"];
const modes = ["light", "dark", "light-high-contrast", "dark-high-contrast"];

const sheets = compile("Standard").run("Standard", ...Object.values(brands)).split("\f");
const sources = presets.map((name) => {
  const file = join(scratch(), `${name}.java`);
  writeFileSync(file, `@dev.hueproof.annotation.Theme interface ${name} extends dev.hueproof.preset.${name}Theme {}`);
  return file;
});
const compiled = compile(...sources);
const pages = {
  "brands-1": Object.keys(brands).slice(0, 6).map((name, i) => [name, sheets[i]]),
  "brands-2": Object.keys(brands).slice(6).map((name, i) => [name, sheets[i + 6]]),
  presets: presets.map((name) => [name, compiled.read(`${name.toLowerCase()}.css`)]),
};

const folder = process.argv[2];
mkdirSync(folder, { recursive: true });
const chrome = await camera();
const page = await chrome.newPage({ viewport: { width: 1760, height: 400 } });
const sample = readFileSync(new URL("gallery.html", import.meta.url), "utf8");
for (const [file, themes] of Object.entries(pages)) {
  await page.setContent(`<body style="margin:0;display:grid;grid-template-columns:repeat(4,1fr)">`);
  for (const [name, css] of themes) {
    for (const mode of modes) {
      await page.evaluate(
        (html) => (document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" }).innerHTML = html),
        `<style>${css}</style>` + sample.replaceAll("MODE", mode).replaceAll("NAME", name),
      );
    }
  }
  await page.screenshot({ path: join(folder, `${file}.png`), fullPage: true });
}
await chrome.close();
