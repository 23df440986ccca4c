// Compiles many themes in one run of javac, with today's jars or a release's.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { releasedJars } from "../compatibility/releases.js";
import { jar as today, scratch } from "../support/build.js";
import { sources } from "./source.js";

const lacking = { "0.1.0": ["ownStates"] };

/** An error with another tag, or none, is a mistake in the description and not a refusal. */
const refusal = /^\[(contrast|recipe|fragment)\]/;

/**
 * For each theme, either its `errors`, or its `css`, the `fragments` that compiled, and the
 * `shortNames` of a minified one.
 */
export function compileAll(themes, release) {
  const jar = release ? releasedJars(release) : today;
  const [folder, out] = [scratch(), scratch()];
  const files = Object.assign({}, ...themes.map((theme) => sources(theme, lacking[release] ?? [])));
  Object.entries(files).forEach(([name, text]) => writeFileSync(join(folder, name), text));
  const javac = spawnSync("javac", [
    "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Duser.language=en", "-proc:only", "-Xmaxerrs", "100000", `-Ahueproof.importPath=${folder}`,
    "-cp", [jar("runtime"), jar("annotations")].join(delimiter), "-processorpath", jar("processor"), "-d", out,
    ...Object.keys(files).filter((name) => name.endsWith(".java")),
  ], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 });

  const errors = [...javac.stderr.matchAll(/^(?:(\w+)\.java:\d+: )?error: (.*)/gm)].map(([, type, message]) => ({ type, message }));
  const mistake = errors.find(({ message }) => !refusal.test(message));
  if (mistake || javac.status > 1) throw new Error(mistake ? `${mistake.type}: ${mistake.message}` : javac.stderr);

  const errorsOf = (name) => errors.filter(({ type }) => type === name).map(({ message }) => message);
  const read = (name) => readFileSync(join(out, name), "utf8");
  const written = readdirSync(out);
  return themes.map((theme) => {
    if (errorsOf(theme.name).length > 0) return { errors: errorsOf(theme.name) };
    const stem = theme.name.toLowerCase();
    return {
      css: [`${stem}.css`, ...written.filter((name) => name.endsWith(`.${stem}.css`)).sort()].map(read).join(""),
      fragments: (theme.fragments ?? []).filter((fragment) => errorsOf(`${fragment.name}Of${theme.name}`).length === 0),
      shortNames: theme.css?.minify ? JSON.parse(read(`${stem}.css.map.json`)) : {},
    };
  });
}
