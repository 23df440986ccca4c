// Imports and audits the stylesheets of real design systems, and compares each colour with Chromium's.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { displayable, differenceEuclidean, rgb, toGamut } from "culori";
import { browser } from "../support/browser.js";
import { classPath, jar, nodeModules, root, scratch } from "../support/build.js";
import { packages } from "./packages.js";

const out = scratch();
const systems = Object.entries(packages).map(([title, system], i) => {
  const name = `system${i}`;
  mkdirSync(join(out, name));
  const paths = Object.entries(system.files).map(([file, css]) => {
    writeFileSync(join(out, name, `${file}.css`), css);
    return `${name}/${file}.css`;
  });
  return { ...system, title, name, paths };
});

const imports = ({ paths, contexts = [] }) => paths.map((path) => `@ImportTokens(value = "${path}", contexts = {${contexts.map((each) => JSON.stringify(each))}})`).join(" ");
writeFileSync(join(out, "Systems.java"), "import dev.hueproof.annotation.*;\n"
  + systems.map((system, i) => `@Theme(name = "${system.name}") ${imports(system)} interface System${i} {}\n`).join(""));
const javac = spawnSync("javac", ["-J-XX:TieredStopAtLevel=1", "-proc:only", "-cp", classPath, "-processorpath", jar("processor"), "-d", out, join(out, "Systems.java")], { encoding: "utf8" });

const chromium = await browser();
after(() => chromium.close());

/** Every custom property of the root element that holds a colour, as Chromium computes it. */
async function computed(system, mode) {
  const page = await chromium.newPage({ colorScheme: mode });
  await page.route("**/*", (request) => request.abort());
  await page.setContent(`<html ${system[mode]}>${Object.values(system.files).map((css) => `<style>${css}</style>`).join("")}<p>`);
  const colors = await page.evaluate(() => {
    const probe = document.querySelector("p");
    return [...document.documentElement.computedStyleMap()]
      .map(([name, value]) => [name, String(value)])
      .filter(([name, value]) => name.startsWith("--") && CSS.supports("color", value) && !/currentcolor|inherit|initial|unset|revert/i.test(value))
      .map(([name, value]) => {
        probe.style.setProperty("color", value, "important");
        return [name, getComputedStyle(probe).color];
      });
  });
  await page.close();
  return colors;
}

const letters = (name) => name.toLowerCase().replace(/[^a-z\d]/g, "");

function imported(system, mode) {
  const file = JSON.parse(readFileSync(join(out, `${system.name}.${mode}.tokens.json`), "utf8"));
  const resolve = (value) => (typeof value === "string" && value.startsWith("{") ? resolve(file[value.slice(1, -1)].$value) : value);
  return new Map(Object.entries(file).filter(([, token]) => token.$type === "color").map(([name, token]) => [letters(name), resolve(token.$value)]));
}

/** Within rounding; or, for a colour outside sRGB, within the tolerance of CSS's gamut mapping. */
function isSame({ components: [r, g, b], alpha = 1 }, css) {
  const expected = rgb(css);
  const hasColor = displayable(expected)
    ? [r - expected.r, g - expected.g, b - expected.b].every((gap) => Math.abs(gap) * 255 < 1)
    : differenceEuclidean("oklab")({ mode: "rgb", r, g, b }, toGamut("rgb", "oklch")(css)) < 0.005;
  return Math.abs(alpha - (expected.alpha ?? 1)) * 255 < 1.5 && (hasColor || alpha === 0);
}

function audit({ paths }) {
  const run = spawnSync("java", ["-XX:TieredStopAtLevel=1", "-cp", jar("processor"), "dev.hueproof.processor.cli.Main", "audit", "--json", ...paths], { cwd: out, encoding: "utf8", maxBuffer: 1 << 28 });
  assert.ok(run.status < 2, run.stdout + run.stderr);
  return JSON.parse(run.stdout).pairs;
}

/** Holds the manual's table to the figures that end a system's row. */
function assertPublished(title, figures, pairs) {
  const all = [...figures, pairs.length, pairs.filter((pair) => !pair.passes).length];
  const row = `| ${all.map((figure) => figure.toLocaleString("en")).join(" | ")} |`;
  const lines = readFileSync(join(root, "docs/import.md"), "utf8").split("\n");
  assert.ok(lines.some((line) => line.startsWith(`| ${title} `) && line.endsWith(row)), `docs/import.md lacks ${row}`);
}

// json-systems.test.js compares its colours.
test("the manual has the pairs of Spectrum", () => {
  assertPublished("Spectrum", [], audit({ paths: [join(nodeModules, "@adobe/spectrum-tokens/dist/json/variables.json")] }));
});

for (const system of systems) {
  test(`${system.title} has Chromium's colours in light and dark, and the manual has its figures`, async () => {
    assert.equal(javac.status, 0, javac.stderr);
    const [missing, wrong] = [[], []];
    let total = 0;
    for (const mode of ["light", "dark"]) {
      const ours = imported(system, mode);
      for (const [name, css] of await computed(system, mode)) {
        const value = ours.get(letters(name));
        total++;
        if (!value) missing.push(name);
        else if (!isSame(value, css)) wrong.push(`${mode} ${name}: ${css}, not ${value.hex}`);
      }
    }
    assert.deepEqual(wrong, []);
    assert.ok(missing.length <= 0.05 * total, `${missing.length} of ${total} are missing: ${missing}`);
    assertPublished(system.title, [total, total - missing.length, wrong.length], audit(system));
  });
}
