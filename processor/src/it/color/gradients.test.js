// A stylesheet's gradients are painted the same in Chromium before and after hexify.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { browser } from "../support/browser.js";
import { screenshot } from "../support/pixels.js";
import { generator, hexify } from "./expressions.js";

const [width, height] = [400, 12];
const chromium = await browser();
after(() => chromium.close());

/** The colours along the middle of each gradient, which is the background of `.g0`, `.g1` and so on. */
async function paint(css, count, rootClass) {
  const page = await chromium.newPage({ viewport: { width, height: height * count } });
  const rows = Array.from({ length: count }, (_, i) => `<div class="g${i}" style="height:${height}px"></div>`);
  await page.setContent(`<html class="${rootClass}"><style>${css}</style><body style="margin:0;background:#808080">${rows.join("")}`);
  const picture = await screenshot(page);
  await page.close();
  return rows.map((_, i) => Array.from({ length: width }, (_, x) => picture.at(x, i * height + height / 2).match(/\w\w/g).map((byte) => parseInt(byte, 16))));
}

/** Rewrites the gradients, and fails if any is then painted otherwise. Returns the new values. */
async function hexified(gradients, variables = "") {
  const before = gradients.map((gradient, i) => `.g${i}{background:${gradient}}\n`).join("") + variables;
  const { css } = hexify(before);
  for (const rootClass of variables ? ["", "dark"] : [""]) {
    const [was, is] = [await paint(before, gradients.length, rootClass), await paint(css, gradients.length, rootClass)];
    const changed = gradients.flatMap((gradient, i) => {
      assert.ok(was[i].some((pixel) => pixel.some((byte) => byte !== 128)), `${gradient} paints nothing`);
      // Chromium dithers gradients, and a sharp edge may move by a pixel.
      const wrong = was[i].filter((pixel, x) => pixel.some((byte, c) => {
        const near = is[i].slice(Math.max(0, x - 1), x + 2).map((each) => each[c]);
        return byte < Math.min(...near) - 4 || byte > Math.max(...near) + 4;
      }));
      return wrong.length ? [`${gradient}: ${wrong.length} pixels`] : [];
    });
    assert.deepEqual(changed, []);
  }
  return css.split("\n");
}

const isOld = (rule) => !/lab\(|lch\(|color(-mix)?\(|\bin /.test(rule);
const [blue, yellow] = ["oklch(0.45 0.31 264)", "oklch(0.97 0.21 110)"];

test("the midpoint of blue and yellow does not turn grey", async () => {
  const [rule] = await hexified([`linear-gradient(to right, ${blue}, ${yellow})`]);
  const [[r, g, b]] = (await paint(rule, 1, ""))[0].slice(width / 2);
  assert.ok(Math.hypot(r - 0x6c, g - 0xab, b - 0xc6) < 3, `${rule} paints ${[r, g, b]}`);
  assert.ok(isOld(rule), rule);
});

test("every kind of gradient keeps its blend, in hex alone", async () => {
  const random = generator(Number(process.env.SEED ?? 1));
  const { between, chance, pick } = random;
  const modern = () => `oklch(${between(0.3, 0.9)} ${between(0.03, 0.2)} ${between(0, 360)})`;
  const gradients = Array.from({ length: 120 }, () => {
    const [kind, geometry, unit, end] = pick([["linear", "to right", "%", 100], ["linear", "80deg", "px", 400], ["radial", "circle at 10% 50%", "%", 100], ["conic", "from 90deg at 50% -60px", "deg", 200]]);
    const isPlaced = unit === "px" || chance(0.6);
    const count = pick([2, 3, 4]);
    const place = (i) => `${between((end * i) / count, (end * (i + 0.4)) / count)}${unit}`;
    const stops = Array.from({ length: count }, (_, i) => (i === 0 ? modern() : pick([modern, random.hex])()) + (isPlaced ? " " + place(i) : ""));
    return `${chance(0.2) ? "repeating-" : ""}${kind}-gradient(${geometry}${chance(0.5) ? " " + random.method() : ""}, ${stops.join(", ")})`;
  });
  gradients.push(
    `-webkit-linear-gradient(left, ${blue}, ${yellow})`,
    `linear-gradient(in hsl to right, oklch(0.5 0.1 260) 10% 30%, gold 20%, red, lime 90%)`,
    `linear-gradient(to right in oklch, #f1f5f9, oklch(0.7 0.1 30))`,
    `linear-gradient(to right in oklch longer hue, transparent, oklch(0.7 0.1 30))`,
    `linear-gradient(to right in oklch, oklch(0.8 0.1 120), oklch(0.6 0.1 none), oklch(0.7 0.1 300))`,
    `linear-gradient(to right, oklch(0.8 0.1 120), oklch(none 0.1 20), oklch(0.5 0.1 300))`,
    `linear-gradient(to right, oklch(0.7 0.1 200 / 0.3), red, transparent)`,
    `linear-gradient(to right, color-mix(in srgb, blue, black), yellow)`,
    `linear-gradient(to right, color-mix(in hsl, blue, navy), yellow)`,
    `linear-gradient(to right, rgb(from blue r g b), yellow)`,
    `linear-gradient(to right, hwb(240 0% 0%), rgb(calc(255) 255 0))`,
  );
  // In HSL and HWB, a gradient stays if one of its stops lies outside sRGB.
  assert.deepEqual((await hexified(gradients)).filter((rule) => !isOld(rule) && !/ in h(sl|wb).*oklch/.test(rule)), []);
});

test("one that hex stops cannot match stays as it is", async () => {
  const gradients = [
    `linear-gradient(to right, ${blue}, 20%, ${yellow})`,
    `linear-gradient(to right, ${blue} 3em, ${yellow} 50%)`,
    `linear-gradient(to right, ${blue}, currentcolor)`,
    "linear-gradient(to right in oklch, oklch(0.8 0 120), oklch(0.7 0.1 300))",
  ];
  const rules = await hexified(gradients);
  gradients.forEach((gradient, i) => assert.ok(rules[i].includes(gradient), rules[i]));
});

test("a gradient of variables keeps its blend", async () => {
  const variables = `:root{--blue:${blue};--yellow:${yellow};--stops:var(--blue),var(--yellow) 80%;--way:to right;--space:to right in hsl;--at:30%}
    :root{--whole:linear-gradient(to right,${blue},${yellow});--modal:oklch(0.5 0.1 250);--either:oklch(0.5 0.1 140)}
    .dark{--modal:oklch(0.7 0.1 20);--either:blue;--way:to left;--at:60%}`;
  const rules = await hexified([
    "linear-gradient(to right, var(--blue), var(--yellow))",
    "linear-gradient(var(--way), var(--stops))",
    "var(--whole)",
    "linear-gradient(to right, var(--modal), yellow)",
    "linear-gradient(to right, var(--either), yellow)",
    "radial-gradient(var(--modal), yellow)",
    "radial-gradient(hwb(60 0% 0%), var(--modal))",
    "linear-gradient(var(--space), var(--modal), yellow)",
    "linear-gradient(to right, var(--modal) var(--at), yellow)",
    `linear-gradient(to right, ${blue} var(--at), yellow)`,
  ], variables);
  assert.ok(rules.slice(0, 3).every(isOld), rules.join("\n"));
  assert.equal(rules[3], ".g3{background:linear-gradient(in oklab to right, var(--modal), yellow)}");
  assert.match(rules.at(-2), /--modal:#\w+;--either:oklch/);
});
