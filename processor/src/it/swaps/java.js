// Builds an example, and runs Painter.java and Checker.java on its swaps, each in one JVM.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { classPath, jar, scratch } from "../support/build.js";

const quick = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
const path = (...parts) => parts.join(delimiter);
const run = (command, ...args) => execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const tool = (name) => fileURLToPath(new URL(`src/test/java/swaps/${name}.java`, import.meta.url));

/** Compiles the example and the tools, and lists the theme's colour tokens. */
export function build(example, libraries) {
  const classes = scratch();
  const sources = [...example.theme, ...example.sources, ...["Checker", "Javac", "Painter"].map(tool)];
  run("javac", ...quick.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-cp", path(classPath, jar("processor"), libraries), "-d", classes, ...sources);
  const tools = scratch();
  cpSync(join(classes, "swaps"), join(tools, "swaps"), { recursive: true });
  const generated = (suffix) => readFileSync(join(classes, "com/example", example.name, `${basename(example.theme[0], ".java")}${suffix}.java`), "utf8");
  const names = (source, pattern) => [...source.matchAll(pattern)].map(([, name]) => name);
  const colors = { constants: names(generated("Tokens"), /ColorToken<\w+> ([A-Z0-9_]+)\s*=/g), methods: names(generated("Mode"), /public Rgba (\w+)\(\)/g) };
  return { classes, colors, path: path(tools, classPath, libraries) };
}

/** A folder for each swap, with the example's resources and the file that the swap changes. */
function folders(example, swaps) {
  const parent = scratch();
  return swaps.map(({ file, text }, i) => {
    const folder = join(parent, String(i));
    mkdirSync(folder);
    if (existsSync(example.resources)) cpSync(example.resources, folder, { recursive: true });
    if (file) writeFileSync(join(folder, file.endsWith(".java") ? basename(file) : relative(example.resources, file)), text);
    return folder;
  });
}

/** Says of each swap whether it is "readable", is "unreadable" or "threw", with the evidence. */
export function paintDesktop(example, built, swaps) {
  const all = folders(example, swaps);
  run("xvfb-run", "-a", "-s", "-screen 0 1280x1024x24", "java", ...quick, "-Dprism.order=sw", "-cp", built.path, "swaps.Painter", example.name, built.classes, ...all);
  return all.map((folder) => readFileSync(join(folder, "painted.txt"), "utf8"));
}

/** What the checks report for each swap: the empty string if nothing. */
export function check(example, built, swaps) {
  const all = folders(example, swaps);
  run("java", ...quick, "-cp", path(built.path, jar("processor")), "swaps.Checker", built.classes, path(...example.theme), ...all);
  return all.map((folder) => readFileSync(join(folder, "checked.txt"), "utf8").replaceAll(folder, "").trim());
}
