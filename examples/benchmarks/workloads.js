// Writes the projects that are timed. Each function returns the command that builds its project.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

export const here = new URL(".", import.meta.url).pathname;
const version = readFileSync(join(here, "pom.xml"), "utf8").match(/<hueproof.version>(.*?)</)[1];

export function jar(module) {
  const target = join(here, "../..", module, "target");
  return join(target, `hueproof-${module}-${version}.jar`);
}

export const range = (count) => [...Array(count).keys()];

/** Scattered over the sRGB cube, and the same in every run. */
export const hex = (i) => "#" + (Math.imul(i + 1, 0x9e3779b1) >>> 8).toString(16).padStart(6, "0");

export function write(name, files) {
  const folder = join(here, "target/projects", name);
  mkdirSync(folder, { recursive: true });
  Object.entries(files).forEach(([file, text]) => writeFileSync(join(folder, file), text));
  return folder;
}

/** Ten palettes and a page, then the entities that make the tokens. */
function theme(name, entities) {
  return `import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;
@Theme public interface ${name} {
${range(10).map((i) => `  @Palette("${hex(i)}") Rgba hue${i}();`).join("\n")}
  @Surface Rgba page();
${entities.join("\n")}
}
`;
}

const ratio = (i, count) => (4.5 + (10 * i) / count).toFixed(4);

export const shapes = {
  /** A method for each 100 tokens: ten rungs of ten palettes. */
  axes: (count) => range(count / 100).map((m) =>
    `  @Content(on = "page", color = {${range(10).map((i) => `"hue${i}"`)}},
      contrast = {${range(10).map((i) => ratio(m * 10 + i, count / 10))}}) Rgba ink${m}();`),
  methods: (count) => range(count).map((i) =>
    `  @Content(on = "page", color = "hue${i % 10}", contrast = ${ratio(i, count)}) Rgba ink${i}();`),
};

/** One class, and as many themes as are asked for. */
export function javac(name, { shape = "axes", tokens = 1000, themes = 1, processor = true, options = [] }) {
  const files = { "App.java": "public class App { public static void main(String[] args) {} }" };
  range(themes).forEach((i) => (files[`Brand${i}.java`] = theme(`Brand${i}`, shapes[shape](tokens))));
  const classPath = [jar("runtime"), jar("annotations")].join(delimiter);
  const processing = processor ? ["-processorpath", jar("processor")] : ["-proc:none"];
  return { cwd: write(name, files), command: ["javac", ...options, "-cp", classPath, ...processing, "-d", "out", ...Object.keys(files)] };
}

const tokenFile = (count, value) =>
  JSON.stringify({ color: Object.fromEntries(range(count).map((i) => [`ink${i}`, { $type: "color", $value: value(hex(i)) }])) });

export function styleDictionary(name, count) {
  const platform = (transformGroup, format, destination, options) =>
    ({ transformGroup, buildPath: "out/", files: [{ destination, format, options }] });
  const platforms = {
    css: platform("css", "css/variables", "tokens.css"),
    json: platform("js", "json/flat", "tokens.json"),
    code: platform("compose", "compose/object", "Tokens.kt", { className: "Tokens", packageName: "app" }),
  };
  const cwd = write(name, { "tokens.json": tokenFile(count, (color) => color), "config.json": JSON.stringify({ source: ["tokens.json"], platforms }) });
  return { cwd, command: [join(here, "node_modules/.bin/style-dictionary"), "build"] };
}

export function terrazzo(name, count) {
  const srgb = (color) => ({ colorSpace: "srgb", components: color.match(/\w\w/g).map((byte) => parseInt(byte, 16) / 255) });
  const cwd = write(name, {
    "tokens.json": tokenFile(count, srgb),
    "terrazzo.config.js": `import css from "@terrazzo/plugin-css";
      export default { tokens: ["./tokens.json"], outDir: "./out/", plugins: [css()] };`,
  });
  return { cwd, command: [join(here, "node_modules/.bin/tz"), "build"] };
}
