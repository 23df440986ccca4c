// What the checks share: javac with the built jars, and a browser.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const here = fileURLToPath(new URL(".", import.meta.url));
export const root = join(here, "../..");

export function jar(module) {
  const target = join(root, module, "target");
  const name = readdirSync(target).find((file) => /^hueproof-[a-z]+-[\d.]+\.jar$/.test(file));
  return join(target, name);
}

export const classPath = [jar("runtime"), jar("annotations")].join(delimiter);

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "hueproof-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Compiles sources, given as paths or as names in themes/, and returns the output folder. */
export function compile(...sources) {
  const out = scratch();
  const paths = sources.map((source) => (source.endsWith(".java") ? source : join(here, "themes", `${source}.java`)));
  execFileSync("javac", ["-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", "-cp", classPath, "-processorpath", jar("processor"), "-d", out, ...paths]);
  return {
    folder: out,
    read: (name) => readFileSync(join(out, name), "utf8"),
    run: (main, ...args) => execFileSync("java", ["-cp", classPath + delimiter + out, main, ...args], { encoding: "utf8", maxBuffer: 1 << 28 }),
  };
}

export function browser() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  });
}

/** Turns the browser's `rgb()` or `rgba()` into the hex that Hueproof writes. */
export function hex(computed) {
  const [r, g, b, a = 1] = computed.match(/[\d.]+/g).map(Number);
  const bytes = a === 1 ? [r, g, b] : [r, g, b, Math.round(a * 255)];
  return "#" + bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
