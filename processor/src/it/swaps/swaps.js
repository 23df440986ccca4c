// Chooses swaps: each puts another colour token in one place where an example names one.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

/** The ways to name a colour token. Each pattern matches the name alone. */
const spellings = ({ constants, methods }) => [
  { pattern: /(?<=Tokens\.)[A-Z0-9_]+/g, names: constants },
  { pattern: /(?<=Mode\.[A-Z_]+\.)\w+(?=\(\))/g, names: methods },
  { pattern: /(?<=var\(--|-token-)[\w-]+/g, names: constants.map((name) => name.toLowerCase().replaceAll("_", "-")) },
];

function places(file, colors) {
  const text = readFileSync(file, "utf8");
  return spellings(colors).flatMap(({ pattern, names }) =>
    [...text.matchAll(pattern)]
      .filter(([name]) => names.includes(name))
      .map(({ 0: name, index }) => ({ file, name, names, before: text.slice(0, index), after: text.slice(index + name.length) })));
}

/** Swaps every place equally often, and as often as it takes to have at least `least` swaps. */
export function swaps(example, colors, seed, least) {
  const all = [...example.sources, ...example.sheetsAndPages].flatMap((file) => places(file, colors));
  const rounds = Math.ceil(least / all.length);
  return all.flatMap(({ file, name, names, before, after }, place) => {
    const others = names.filter((other) => other !== name);
    const lines = before.split("\n");
    return Array.from({ length: rounds }, (_, round) => {
      const draw = createHash("sha256").update(`${seed} ${example.name} ${place} ${round}`).digest().readUInt32BE();
      const [other] = others.splice(draw % others.length, 1);
      return { file, text: before + other + after, title: `${basename(file)}:${lines.length}:${lines.at(-1).length + 1} ${name} -> ${other}` };
    });
  });
}
