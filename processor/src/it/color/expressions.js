// Seeded random CSS colours and gradients, and what hexify makes of them.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { dice } from "../painted/generator.js";
import { jar, scratch } from "../support/build.js";

/** Runs `hexify --json` on a stylesheet. */
export function hexify(css) {
  const file = join(scratch(), "sheet.css");
  writeFileSync(file, css);
  const command = ["-XX:TieredStopAtLevel=1", "-cp", jar("processor"), "dev.hueproof.processor.cli.Main", "hexify", file, "--json"];
  return JSON.parse(execFileSync("java", command, { encoding: "utf8", maxBuffer: 1 << 28 }));
}

const predefined = ["srgb", "srgb-linear", "display-p3", "display-p3-linear", "a98-rgb", "prophoto-rgb", "rec2020", "xyz", "xyz-d50", "xyz-d65"];
const polar = ["hsl", "hwb", "lch", "oklch"];

/** Each function's start, and each channel's keyword, least and greatest value, and value of 100%. */
const hue = ["h", -90, 450];
const functions = [
  ["rgb(", "", ...["r", "g", "b"].map((name) => [name, 0, 255, 255])],
  ["hsl(", "", hue, ["s", 0, 100, 100], ["l", 0, 100, 100]],
  ["hwb(", "", hue, ["w", 0, 70, 100], ["b", 0, 70, 100]],
  ["lab(", "", ["l", 0, 100, 100], ["a", -70, 70, 125], ["b", -70, 70, 125]],
  ["lch(", "", ["l", 0, 100, 100], ["c", 0, 90, 150], hue],
  ["oklab(", "", ["l", 0, 1, 1], ["a", -0.2, 0.2, 0.4], ["b", -0.2, 0.2, 0.4]],
  ["oklch(", "", ["l", 0, 1, 1], ["c", 0, 0.3, 0.4], hue],
];
const colorFunctions = predefined.map((space) => ["color(", space + " ", ...[...(space.startsWith("xyz") ? "xyz" : "rgb")].map((name) => [name, 0, 1, 1])]);

export function generator(seed) {
  const { between, chance, pick: pickOne } = dice(seed);
  const pick = (items) => pickOne(...items);

  function channel([keyword, least, most, full], isRelative) {
    const number = () => between(least, most);
    const base = isRelative ? keyword : number();
    if (chance(0.06)) return "none";
    if (chance(0.04)) return pick([least, most]);
    if (chance(isRelative ? 0.4 : 0.15)) {
      return pick([
        `calc(${base} * ${between(0.5, 1.3)})`,
        `calc((${base} + ${number()}) / 2)`,
        `calc(${most} - ${base} * 0.5 - ${between(0, most / 4)})`,
        `min(${base}, ${number()})`,
        `max(${base} / 2, ${number()})`,
        `clamp(${least / 2}, ${base}, ${number()})`,
        `abs(${base} - ${number()})`,
        `calc(${base} * pow(sin(${between(20, 90)}deg), 2))`,
        full ? `calc(${between(0, 40)}% + 2 * ${between(0, 20)}%)` : `calc(${between(0, 1)}turn - 20deg)`,
      ]);
    }
    if (isRelative && chance(0.7)) return keyword;
    if (chance(0.7)) return number();
    return full ? `${((number() / full) * 100).toFixed(2)}%` : pick([`${number()}deg`, `${between(0, 6)}rad`, `${between(0, 400)}grad`]);
  }

  function stated(origin) {
    const [start, space, ...channels] = pick(chance(0.75) ? functions : colorFunctions);
    const alpha = chance(0.3) ? ` / ${channel(["alpha", 0.3, 1, 1], origin)}` : "";
    return `${start}${origin ? `from ${origin} ` : ""}${space}${channels.map((each) => channel(each, origin)).join(" ")}${alpha})`;
  }

  const method = () => (chance(0.5) ? `in ${pick([...predefined, "lab", "oklab"])}` : `in ${pick(polar)}${pick(["", " shorter hue", " longer hue", " increasing hue", " decreasing hue"])}`);

  function mix(depth) {
    const part = () => pick([(c) => c, (c) => c, (c) => `${c} ${between(5, 95)}%`, (c) => `calc(${between(5, 45)}% * 2) ${c}`])(color(depth - 1));
    return `color-mix(${chance(0.05) ? "" : method() + ", "}${part()}, ${part()})`;
  }

  const hex = () => "#" + Math.floor(between(0, 2 ** 24 - 1)).toString(16).padStart(6, "0");
  const expression = (depth) => (chance(0.6) ? mix(depth) : stated(color(depth - 1)));

  function color(depth) {
    if (depth > 0 && chance(0.3)) return expression(depth);
    return chance(0.7) ? stated() : chance(0.6) ? hex() : pick(["white", "black", "gray", "transparent", "red", "rebeccapurple"]);
  }

  return { between, chance, pick, hex, method, stated, expression };
}
