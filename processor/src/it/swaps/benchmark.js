// Swaps the examples' colour tokens, paints each swap, and compares that with the checks of uses.
//   node benchmark.js [--seed 1] [--swaps 40] [swing] [javafx] [web]
//   --reuse         takes what an earlier run painted; for when only the checks have changed
//   --paint-only    paints, for a later --reuse
//   --verbose       lists every swap, not only the misses and the false errors
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { dependencies, root } from "../support/build.js";
import { examples } from "./examples.js";
import { build, check, paintDesktop } from "./java.js";
import { swaps } from "./swaps.js";
import { paintWeb } from "./web.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    "seed": { type: "string", default: "1" },
    "swaps": { type: "string", default: "40" },
    "reuse": { type: "boolean" },
    "paint-only": { type: "boolean" },
    "verbose": { type: "boolean" },
  },
});

/** Keeps what `work` gives under a key, which says what the result depends on. */
async function kept(key, work) {
  const file = join(root, "processor/target/swaps", `${createHash("sha256").update(JSON.stringify(key)).digest("hex")}.json`);
  if (values.reuse && existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
  const result = await work();
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(result));
  return result;
}

function outcome(painted, errors) {
  if (painted.startsWith("unreadable")) return errors ? "caught" : "missed";
  if (painted.startsWith("threw")) return errors ? "threw, caught" : "threw, missed";
  return errors ? "false error" : "readable";
}

async function measure(example, libraries) {
  const built = build(example, libraries);
  const unchanged = {};
  const all = [unchanged, ...swaps(example, built.colors, values.seed, Number(values.swaps))];
  const texts = [...example.theme, ...example.sources, ...example.sheetsAndPages].map((file) => readFileSync(file, "utf8"));
  const painted = await kept([texts, all], () => (example.name === "web" ? paintWeb(example, all) : paintDesktop(example, built, all)));
  const errors = values["paint-only"] ? [] : check(example, built, all);
  const [control, ...results] = all.map(({ title }, i) => ({ example: example.name, title, painted: painted[i], errors: errors[i], outcome: outcome(painted[i], errors[i]) }));
  if (control.outcome !== "readable") throw new Error(`The unchanged example is not clean: ${JSON.stringify(control)}`);
  return results;
}

function tally(results) {
  const count = (...outcomes) => results.filter((result) => outcomes.includes(result.outcome)).length;
  return {
    "swaps": results.length,
    "unreadable": count("caught", "missed"),
    "caught": count("caught"),
    "threw": count("threw, caught", "threw, missed"),
    "threw, caught": count("threw, caught"),
    "false errors": count("false error"),
  };
}

const chosen = examples.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
const pom = new URL("pom.xml", import.meta.url);
const libraries = await kept(readFileSync(pom, "utf8"), () => dependencies(pom));
const results = [];
for (const example of chosen) results.push(...(await measure(example, libraries)));

for (const { example, title, painted, errors, outcome } of results) {
  if (values.verbose || /missed|false/.test(outcome)) console.log(`${outcome}: ${example} ${title}\n  ${painted}${errors ? `\n  ${errors}` : ""}`);
}
const total = tally(results);
console.table({ ...Object.fromEntries(chosen.map(({ name }) => [name, tally(results.filter(({ example }) => example === name))])), all: total });
if (!values["paint-only"]) process.exitCode = total["false errors"] === 0 && total.caught / total.unreadable >= 0.8 ? 0 : 1;
