// Hueproof's reading of CSS colours, through hexify, against what Chromium computes and paints.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { browser } from "../support/browser.js";
import { generator, hexify } from "./expressions.js";

const chromium = await browser();
const page = await chromium.newPage();
after(() => chromium.close());

/** For each colour, null if Chromium refuses it, or else its bytes as computed and as painted. */
const inChromium = (colors) =>
  page.evaluate((colors) => {
    const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
    const { style } = document.body;
    return colors.map((color) => {
      if (!CSS.supports("color", color)) return null;
      style.color = `color(from ${color} srgb calc(r) calc(g) calc(b) / calc(alpha))`;
      const [r, g, b, a = 1] = getComputedStyle(document.body).color.match(/-?[\d.]+(e[+-]?\d+)?/g).map(Number);
      style.color = color;
      canvas.fillStyle = "#808080";
      canvas.fillRect(0, 0, 1, 1);
      canvas.fillStyle = getComputedStyle(document.body).color;
      canvas.fillRect(0, 0, 1, 1);
      // A translucent colour outside sRGB is blended before it is clipped, which no hex can match.
      const isLikeHex = a === 1 || [r, g, b].every((each) => each >= 0 && each <= 1);
      return { computed: [r, g, b, a].map((each) => Math.max(0, Math.min(1, each)) * 255), painted: isLikeHex && [...canvas.getImageData(0, 0, 1, 1).data] };
    });
  }, colors);

/** The colours that Hueproof reads otherwise than Chromium. */
async function misread(colors) {
  // A mix of a colour with nothing else makes hexify convert the older forms too.
  const { css, unresolved } = hexify(colors.map((color) => `a{color:${/^(rgb|hsl)/.test(color) ? `color-mix(in srgb, ${color} 100%, ${color})` : color}}`).join("\n"));
  const ours = css.split("\n").map((rule) => rule.match(/^a\{color:#(\w+)}$/)?.[1]);
  const unsettled = new Set(unresolved.filter(({ reason }) => reason.includes("browsers disagree")).map(({ line }) => line - 1));
  assert.ok(unsettled.size <= colors.length / 25, `${unsettled.size} were refused because browsers disagree`);
  return (await inChromium(colors)).flatMap((theirs, i) => {
    if (unsettled.has(i)) return [];
    if (!theirs || !ours[i]) return !theirs === !ours[i] ? [] : [`${colors[i]}: ${theirs ? "not read" : "invalid, but read"}`];
    const [r, g, b, a = 255] = ours[i].match(/../g).map((byte) => parseInt(byte, 16));
    const onGrey = [r, g, b].map((byte) => 128 + ((byte - 128) * a) / 255);
    // Near white, HSL magnifies the rounding of Chromium's conversions.
    const slack = /in hsl|hsl\(from/.test(colors[i]) ? 2 : 0;
    const isComputed = [r, g, b, a].every((byte, c) => (a === 0 && c < 3) || Math.abs(byte - theirs.computed[c]) <= 1.5 + slack);
    const isPainted = !theirs.painted || onGrey.every((byte, c) => Math.abs(byte - theirs.painted[c]) <= 2 + slack);
    return isComputed && isPainted ? [] : [`${colors[i]}: #${ours[i]}, not ${theirs.computed.map(Math.round)} painted ${theirs.painted}`];
  });
}

test("random literals, mixes and relative colours are read as Chromium reads them", async () => {
  const random = generator(Number(process.env.SEED ?? 1));
  const colors = Array.from({ length: 2000 }, (_, i) => (i < 400 ? random.stated() : random.expression(2)));
  assert.deepEqual(await misread(colors), []);
});

test("so are the corners of the syntax", async () => {
  const colors = [
    "color-mix(in hsl, #ff0000, #0000ff)",
    "oklch(60% calc(0.2 * 0.5) 250)",
    "oklch(from #336699 l c h / 50%)",
    "oklch(75.1% 0.1814 22.37)",
    "oklch(1 0.2 100)",
    "oklch(0 0.2 100)",
    "oklch(60%.2 30)",
    "OKLCH(FROM Red L C H)",
    "rgb(from#369 b g r/50%)",
    "rgb(calc(10 * 2), 40, 60, calc(1 / 2))",
    "oklch(from #369 clamp(0, (0.6 / l - 1) * infinity, 1) 0 h)",
    "oklch(from #369 round(up, l, 0.25) c mod(h, 100))",
    "oklch(from #369 clamp(none, l, 0.3) sqrt(c / 9) atan2(1, 2))",
    "oklch(from gray l 0.1 h)",
    "lch(from gray calc(l - 10) c h)",
    "color-mix(in lch, lab(50 none none), lch(50 30 100))",
    "color-mix(in oklch, #f1f5f9, oklch(0.5 0.1 100))",
    "color-mix(in hsl, oklch(1 0 0) 50%, transparent)",
    "hsl(from gray h 50 l)",
    "hwb(from white h 20 20)",
    "color-mix(in oklch, oklch(0.5 0 120), blue)",
    "hsl(20 120 50)",
    "color-mix(in oklch, oklab(0.5 0.001 0), blue)",
    "color-mix(in oklch, #808081, red)",
    "color-mix(in lch, #808081, red)",
    "color-mix(in hsl, hsl(120 0% 50%), blue)",
    "color-mix(in hsl, hsl(120 50% 100%), blue)",
    "color-mix(in hwb, hwb(120 60% 60%), blue)",
    "color-mix(in hsl, red, cyan)",
    "color-mix(in hsl longer hue, red, red)",
    "color-mix(in srgb, red 20%, blue 20%)",
    "color-mix(in srgb, red 0%, blue 0%)",
    "color-mix(in srgb, red calc(150%), blue)",
    "color-mix(in srgb, red 150%, blue)",
    "color-mix(in srgb, red 0.5, blue)",
    "color-mix(in srgb, red)",
    "color-mix(in srgb, red, blue, lime)",
    "color-mix(in srgb, red 50%, blue, lime 10%)",
    "color-mix(in srgb longer hue, red, blue)",
    "color-mix(in hsl longer, red, blue)",
    "color-mix(in cmyk, red, blue)",
    "oklch(from red calc(l + 10%) c h)",
    "oklch(from red calc(l+0.1) c h)",
    "oklch(from red l c calc(h + 30deg))",
    "oklch(from red r g b)",
    "oklch(from red l c)",
    "oklch(from red l c h alpha)",
    "oklch(from red l, c, h)",
    "oklch(0.5 calc(1px) 20)",
    "oklch(0.5 calc() 20)",
    "oklch(0.5 pi 20)",
    "lab(50, 20, 20)",
  ];
  assert.deepEqual(await misread(colors), []);
});
