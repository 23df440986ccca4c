// Times one StandardTheme in a new javac, beside Style Dictionary, and in a javac that is already warm.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { medians, time } from "./timing.js";
import { here, javac, styleDictionaryOf } from "./workloads.js";

const ROUNDS = Number(process.env.ROUNDS ?? 11);

const bare = javac("bare", { themes: 0, processor: false });
const standard = javac("standard", { shape: "standard" });
time(standard);
const dictionary = styleDictionaryOf("dictionary-standard", join(standard.cwd, "out"));

const cold = medians({ bare, standard, dictionary }, ROUNDS);
const added = cold("standard") - cold("bare");

const inWarmCompiler = ({ cwd, command: [, ...args] }) =>
  Number(execFileSync("java", ["-cp", join(here, "target/classes"), "com.example.benchmarks.WarmCompiler", ...args], { cwd, encoding: "utf8" }));
const warm = medians({ bare, standard }, 1, inWarmCompiler);

console.log(`| One StandardTheme, median of ${ROUNDS} | Time |
|---|---|
| javac alone | ${cold("bare").toFixed(2)} s |
| Hueproof adds | ${added.toFixed(2)} s |
| Style Dictionary | ${cold("dictionary").toFixed(2)} s |
| Hueproof over Style Dictionary | ${(added / cold("dictionary")).toFixed(2)} |
| Hueproof adds to a warm compiler | ${((warm("standard") - warm("bare")) * 1000).toFixed(0)} ms |
`);
