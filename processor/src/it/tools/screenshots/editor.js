// Draws docs/images/editor.png: EditorTheme for four seeds, highlighted by shiki.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createHighlighter } from "shiki";
import { compile, scratch } from "../../support/build.js";
import { camera, picture } from "./picture.js";

const seeds = { Iris: '"#6d5ef0"', Sun: '"#ffd400"', Sea: '"#2563eb"', Rose: '{"#e11d48", "#14b8a6"}' };
const code = `// Restock what runs low.
@Override
public List<Part> low(int limit) {
  log.info("Checking " + this.shelf);
  return parts.under(limit * 2);
}`;

const folder = scratch();
const out = compile(...Object.entries(seeds).map(([name, seed]) => {
  const file = join(folder, `${name}.java`);
  writeFileSync(file, `import dev.hueproof.annotation.*;
    @Theme @Export(Format.VSCODE) interface ${name} extends dev.hueproof.preset.EditorTheme {
      @Palette(${seed}) dev.hueproof.color.Rgba seed();
    }`);
  return file;
}));
const names = Object.keys(seeds).map((name) => name.toLowerCase());
const themes = ["dark", "light"].flatMap((mode) => names.map((name) => JSON.parse(out.read(`${name}.vscode/${name}-${mode}.json`))));
const shiki = await createHighlighter({ themes, langs: ["java"] });

function tile({ name, colors }) {
  const fills = { 2: "editor.lineHighlightBackground", 4: "editor.selectionBackground" };
  const lines = shiki.codeToTokens(code, { lang: "java", theme: name, tokenizeTimeLimit: 0 }).tokens.map((line, i) =>
    `<div style="background:${colors[fills[i]] ?? "none"}">` +
    line.map((token) => `<span style="color:${token.color}">${token.content.replaceAll("<", "&lt;")}</span>`).join("") + "</div>");
  const ansi = (kind) => "<div>" + ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"]
    .map((hue) => `<span style="color:${colors[`terminal.ansi${kind}${hue}`]}">■${hue.slice(0, 3).toLowerCase()}</span>`).join(" ") + "</div>";
  return `<pre style="background:${colors["editor.background"]}">${lines.join("")}<br>${ansi("")}${ansi("Bright")}</pre>`;
}

const chromium = await camera();
const page = await chromium.newPage({ viewport: { width: 1280, height: 100 } });
await page.setContent(`<style>
  body { display: grid; grid-template-columns: repeat(4, 1fr); margin: 0 }
  pre { margin: 0; padding: 14px 0; font: 12px/1.6 "DejaVu Sans Mono" } div { padding: 0 16px }
</style>${themes.map(tile).join("")}`);
await page.screenshot({ path: picture("editor"), fullPage: true });
await chromium.close();
