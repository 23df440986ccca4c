// Writes the projects that are timed. Each function returns the command that builds its project.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

export const here = new URL(".", import.meta.url).pathname;
const version = readFileSync(join(here, "pom.xml"), "utf8").match(/<hueproof.version>(.*?)</)[1];

/** HUEPROOF_JARS names a folder with the jars of another build, such as an earlier release. */
export function jar(module) {
  const other = process.env.HUEPROOF_JARS;
  if (other) return join(other, readdirSync(other).find((file) => file.startsWith(`hueproof-${module}-`)));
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

const standard = (name) => `import dev.hueproof.annotation.*;
@Theme public interface ${name} extends dev.hueproof.preset.StandardTheme {
  @Override @Palette("#ffd400") dev.hueproof.color.Rgba brand();
}
`;

/** One class, and as many themes as are asked for. */
export function javac(name, { shape = "axes", tokens = 1000, themes = 1, processor = true, options = [] }) {
  const files = { "App.java": "public class App { public static void main(String[] args) {} }" };
  range(themes).forEach((i) => (files[`Brand${i}.java`] = shape === "standard" ? standard(`Brand${i}`) : theme(`Brand${i}`, shapes[shape](tokens))));
  const classPath = [jar("runtime"), jar("annotations")].join(delimiter);
  const processing = processor ? ["-processorpath", jar("processor")] : ["-proc:none"];
  return { cwd: write(name, files), command: ["javac", ...options, "-cp", classPath, ...processing, "-d", "out", ...Object.keys(files)] };
}

const tokenFile = (count, value) =>
  JSON.stringify({ color: Object.fromEntries(range(count).map((i) => [`ink${i}`, { $type: "color", $value: value(hex(i)) }])) });

/** Writes CSS, JSON and Kotlin from the token file of each mode, in one process. */
function dictionary(name, modes) {
  const platform = (transformGroup, format, destination, options) =>
    ({ transformGroup, buildPath: "out/", files: [{ destination, format, options }] });
  const configs = Object.keys(modes).map((mode) => ({
    source: [`${mode}.json`],
    platforms: {
      css: platform("css", "css/variables", `${mode}.css`),
      json: platform("js", "json/flat", `${mode}.json`),
      code: platform("compose", "compose/object", `${mode}.kt`, { className: "Tokens", packageName: "app" }),
    },
  }));
  const cwd = write(name, {
    ...Object.fromEntries(Object.entries(modes).map(([mode, text]) => [`${mode}.json`, text])),
    "build.mjs": `import StyleDictionary from "style-dictionary";
      for (const config of ${JSON.stringify(configs)}) await new StyleDictionary(config).buildAllPlatforms();`,
  });
  return { cwd, command: ["node", "build.mjs"] };
}

export const styleDictionary = (name, count) => dictionary(name, { tokens: tokenFile(count, (color) => color) });

/** Converts the token files that Hueproof has written into a folder. */
export function styleDictionaryOf(name, folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith(".tokens.json"));
  return dictionary(name, Object.fromEntries(files.map((file) => [file.split(".")[1], readFileSync(join(folder, file), "utf8")])));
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
