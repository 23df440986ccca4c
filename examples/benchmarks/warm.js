// Times recolouring and solving in a warm process: Hueproof under JMH, and its peers here, on the same colours.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BackgroundColor, Color, Theme } from "@adobe/leonardo-contrast-colors";
import { buildSync } from "esbuild";
import { here, hex, range } from "./workloads.js";

// Material's package leaves the extensions off some imports, so Node cannot load it unbundled.
const bundle = join(here, "target/material.mjs");
buildSync({ stdin: { contents: 'export * from "@material/material-color-utilities"', resolveDir: here }, bundle: true, format: "esm", outfile: bundle });
const { Contrast, DynamicColor, Hct, MaterialDynamicColors, SchemeTonalSpot, argbFromHex, lstarFromArgb } = await import(bundle);

const ratios = range(100).map((i) => 4.5 + i / 10);
const hues = range(10).map((i) => Hct.fromInt(argbFromHex(hex(i))));
const darkTone = lstarFromArgb(0xff121212);

function material() {
  let sum = 0;
  for (const { hue, chroma } of hues) {
    for (const ratio of ratios) {
      sum += Hct.from(hue, chroma, Contrast.darker(100, ratio)).toInt();
      sum += Hct.from(hue, chroma, Contrast.lighter(darkTone, ratio)).toInt();
    }
  }
  return sum;
}

// The brands of Solving.java, and the four modes of StandardTheme as darkness and contrast level.
const brands = range(256).map(hex);
const modes = [[false, 0], [true, 0], [false, 1], [true, 1]];
const roles = Object.values(MaterialDynamicColors).filter((role) => role instanceof DynamicColor);

function dynamicSchemes() {
  let sum = 0;
  for (const brand of brands) {
    const seed = Hct.fromInt(argbFromHex(brand));
    for (const [dark, contrast] of modes) {
      const scheme = new SchemeTonalSpot(seed, dark, contrast);
      for (const role of roles) sum += scheme.getArgb(role);
    }
  }
  return sum;
}

// Leonardo warns of a deprecated option that it passes to itself.
console.warn = () => {};

function leonardo() {
  const backgroundColor = new BackgroundColor({ name: "page", colorKeys: ["#888888"], ratios: [1] });
  const colors = range(10).map((i) => new Color({ name: `hue${i}`, colorKeys: [hex(i)], ratios }));
  return [100, 5].map((lightness) => new Theme({ colors, backgroundColor, lightness }).contrastColorValues);
}

/** The time for one of the colours that each call solves. The first three seconds warm up. */
function microseconds(solve, colors = 2000) {
  return range(2).map(() => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 3000; calls++) solve();
    return ((performance.now() - start) * 1000) / calls / colors;
  })[1];
}

const result = join(here, "target/jmh.json");
const classPath = readFileSync(join(here, "target/classpath.txt"), "utf8") + ":" + join(here, "target/classes");
execFileSync("java", ["-cp", classPath, "org.openjdk.jmh.Main", "-prof", "gc", "-rf", "json", "-rff", result], { stdio: "ignore" });
const jmh = Object.fromEntries(JSON.parse(readFileSync(result, "utf8")).map((run) => [run.benchmark.split(".").pop(), run]));

const recolor = 1 / jmh.recolor.secondaryMetrics.colors.score;
const scheme = microseconds(dynamicSchemes, brands.length * modes.length * roles.length);

console.log(`
| A whole theme from a brand, for one colour in one mode | Time |
|---|---|
| Hueproof's recolor | ${recolor.toFixed(2)} µs |
| Material's dynamic scheme | ${scheme.toFixed(2)} µs |

Hueproof is ${(scheme / recolor).toFixed(1)} times as fast. One recolor takes ${(0.001 / jmh.recolor.primaryMetric.score).toFixed(1)} ms.

| A colour with a given contrast, in one mode | Time |
|---|---|
| Hueproof, solved and proven | ${(jmh.solve.primaryMetric.score / 1000).toFixed(2)} µs |
| Material's utilities | ${microseconds(material).toFixed(2)} µs |
| Leonardo | ${microseconds(leonardo).toFixed(0)} µs |

token.in(mode) takes ${jmh.read.primaryMetric.score.toFixed(1)} ns and allocates ${jmh.read.secondaryMetrics["gc.alloc.rate.norm"].score.toFixed(2)} bytes.`);
