// Times large themes in a new javac, beside other tools.
import { medians, time } from "./timing.js";
import { javac, styleDictionary, terrazzo } from "./workloads.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SIZES = [1000, 10000];

const projects = {
  bare: javac("bare", { themes: 0, processor: false }),
  idle: javac("idle", { themes: 0 }),
  themes: javac("themes", { themes: 10 }),
};
for (const tokens of SIZES) {
  projects[`axes${tokens}`] = javac(`axes${tokens}`, { tokens });
  projects[`methods${tokens}`] = javac(`methods${tokens}`, { shape: "methods", tokens });
  projects[`dictionary${tokens}`] = styleDictionary(`dictionary${tokens}`, tokens);
  projects[`terrazzo${tokens}`] = { ...terrazzo(`terrazzo${tokens}`, tokens), rounds: 1 };
}

const whole = medians(projects, ROUNDS);
const added = (name) => whole(name) - whole("bare");
const row = (title, name, measure) => `| ${title} | ${SIZES.map((size) => `${measure(name + size).toFixed(2)} s`).join(" | ")} |`;

console.log(`| Cold, median of ${ROUNDS} | 1,000 tokens | 10,000 tokens |
|---|---|---|
${row("Hueproof adds, 100 tokens to a method", "axes", added)}
${row("Hueproof adds, a method for each token", "methods", added)}
${row("Style Dictionary, three formats", "dictionary", whole)}
${row("Terrazzo, CSS only, run once", "terrazzo", whole)}

javac alone takes ${whole("bare").toFixed(2)} s, and the processor adds ${added("idle").toFixed(2)} s where there is no theme.
Ten themes of 1,000 tokens add ${added("themes").toFixed(2)} s.`);

for (const shape of ["axes", "methods"]) {
  const seconds = time(javac(`small-${shape}`, { shape, tokens: 10000, options: ["-J-Xmx256m"] }));
  console.log(`10,000 tokens by ${shape} compile within -Xmx256m, in ${seconds.toFixed(2)} s.`);
}
