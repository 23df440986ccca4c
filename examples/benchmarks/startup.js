// Times an application's first calls, each run in a new JVM. Swing needs a display.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { here, range } from "./workloads.js";

const ROUNDS = Number(process.env.ROUNDS ?? 15);

/** The steps that run one after another in one JVM. Those with a title are reported. */
const runs = [
  { constant: "The first constant read", name: "Then `name()`", proof: "Then `proof()`" },
  { constant: "", pair: "After the first constant, `TEXT.on(CARD)`" },
  { setup: "`FlatLightLaf.setup`, without Hueproof" },
  { install: "`FlatLafTheme.install`, with the loading of its theme" },
];

const libraries = readFileSync(join(here, "target/classpath.txt"), "utf8").trim().split(delimiter);
const classPath = [join(here, "target/classes"), ...libraries.filter((path) => /hueproof-|flatlaf-/.test(path))].join(delimiter);

function milliseconds(steps) {
  const printed = execFileSync("java", ["-cp", classPath, "com.example.benchmarks.Startup", ...Object.keys(steps)], { encoding: "utf8" });
  return printed.trim().split("\n").map((microseconds) => microseconds / 1000);
}

// The runs take turns, so that a busy moment of the machine slows them all alike.
const rounds = range(ROUNDS).map(() => runs.map(milliseconds));

const medians = {};
console.log(`| Median of ${ROUNDS} | Time |\n|---|---|`);
runs.forEach((steps, run) =>
  Object.entries(steps).forEach(([step, title], i) => {
    medians[step] = rounds.map((round) => round[run][i]).toSorted((a, b) => a - b)[ROUNDS >> 1];
    if (title) console.log(`| ${title} | ${medians[step].toFixed(0)} ms |`);
  }));
console.log(`\ninstall takes ${(medians.install / medians.setup).toFixed(2)} times as long as setup.`);
