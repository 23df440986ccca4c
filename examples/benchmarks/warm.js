// Times one solve in a warm process: Hueproof under JMH, and its peers here, on the same colours and ratios.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BackgroundColor, Color, Theme } from "@adobe/leonardo-contrast-colors";
import { buildSync } from "esbuild";
import { here, hex, range } from "./workloads.js";

// Material's package leaves the extensions off some imports, so Node cannot load it unbundled.
const bundle = join(here, "target/material.mjs");
buildSync({ stdin: { contents: 'export * from "@material/material-color-utilities"', resolveDir: here }, bundle: true, format: "esm", outfile: bundle });
const { Contrast, Hct, argbFromHex, lstarFromArgb } = await import(bundle);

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

// Leonardo warns of a deprecated option that it passes to itself.
console.warn = () => {};

function leonardo() {
  const backgroundColor = new BackgroundColor({ name: "page", colorKeys: ["#888888"], ratios: [1] });
  const colors = range(10).map((i) => new Color({ name: `hue${i}`, colorKeys: [hex(i)], ratios }));
  return [100, 5].map((lightness) => new Theme({ colors, backgroundColor, lightness }).contrastColorValues);
}

/** Each call solves 2,000 colours. The first three seconds warm up. */
function microseconds(solve) {
  return range(2).map(() => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 3000; calls++) solve();
    return ((performance.now() - start) * 1000) / calls / 2000;
  })[1];
}

const result = join(here, "target/jmh.json");
const classPath = readFileSync(join(here, "target/classpath.txt"), "utf8") + ":" + join(here, "target/classes");
execFileSync("java", ["-cp", classPath, "org.openjdk.jmh.Main", "-prof", "gc", "-rf", "json", "-rff", result], { stdio: "ignore" });
const jmh = Object.fromEntries(JSON.parse(readFileSync(result, "utf8")).map((run) => [run.benchmark.split(".").pop(), run]));

console.log(`
| Warm, for one token in one mode | Time |
|---|---|
| Hueproof, solved and proven | ${(jmh.solve.primaryMetric.score / 1000).toFixed(2)} µs |
| Material's utilities | ${microseconds(material).toFixed(2)} µs |
| Leonardo | ${microseconds(leonardo).toFixed(0)} µs |

token.in(mode) takes ${jmh.read.primaryMetric.score.toFixed(1)} ns and allocates ${jmh.read.secondaryMetrics["gc.alloc.rate.norm"].score.toFixed(2)} bytes.`);
