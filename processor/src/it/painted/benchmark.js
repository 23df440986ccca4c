// Paints generated themes, and counts the pairs that are under their requirement, by kind.
//   node benchmark.js [--themes 30] [--from 1] [--release 0.1.0]
//   node benchmark.js --faults [--release 0.1.0]    paints the themes of faults.js instead
//   node benchmark.js --source 17                   prints the theme of a seed
import { parseArgs } from "node:util";
import { faults } from "./faults.js";
import { generate } from "./generator.js";
import { describe, isShort, paintAll } from "./painter.js";
import { sources } from "./source.js";

const { values } = parseArgs({
  options: {
    themes: { type: "string", default: "30" },
    from: { type: "string", default: "1" },
    release: { type: "string" },
    faults: { type: "boolean" },
    source: { type: "string" },
  },
});

if (values.source) {
  Object.entries(sources(generate(Number(values.source)), [])).forEach(([name, text]) => console.log(`// ${name}\n${text}`));
} else {
  const themes = values.faults ? faults : Array.from({ length: Number(values.themes) }, (_, i) => generate(Number(values.from) + i));
  const results = await paintAll(themes, values.release);
  const pairs = results.flatMap((result) => result.pairs);
  const compiled = results.filter((result) => result.errors.length === 0);
  const refusedFragments = compiled.reduce((sum, { theme, fragments }) => sum + (theme.fragments?.length ?? 0) - fragments.length, 0);

  const kinds = [...new Set(pairs.map((pair) => pair.kind))].sort();
  const shortOf = (kind) => pairs.filter((pair) => pair.kind === kind && isShort(pair)).sort((a, b) => a.ratio / a.needs - b.ratio / b.needs);
  console.table(Object.fromEntries(kinds.map((kind) => [kind, { painted: pairs.filter((pair) => pair.kind === kind).length, short: shortOf(kind).length }])));
  kinds.flatMap((kind) => shortOf(kind).slice(0, 3)).forEach((pair) => console.log(describe(pair)));
  results.filter((result) => result.errors.length > 0).forEach(({ theme, errors }) => console.log(`${theme.name} was refused: ${errors[0]}`));
  console.log(`${themes.length - compiled.length} of ${themes.length} themes were refused, and ${refusedFragments} fragments of the others.`);
  console.log(`${pairs.filter(isShort).length} of ${pairs.length} painted pairs are under their requirement.`);
  process.exitCode = pairs.length === 0 || pairs.some(isShort) ? 1 : 0;
}
