// Measures contrast in the pixels of a screenshot. It shares no code with the product.
import { PNG } from "pngjs";

/** Flags for `browser()`. Coloured fringes on glyphs would be taken for the text's colour. */
export const plainText = ["--disable-lcd-text"];

/** Options for `newPage()`. At this scale, text of 12px or more has pixels that a glyph covers whole. */
export const sharp = { deviceScaleFactor: 3 };

const channels = (rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
const hex = (rgb) => "#" + rgb.toString(16).padStart(6, "0");
const linear = (byte) => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);

function luminance(rgb) {
  const [r, g, b] = channels(rgb).map(linear);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The WCAG 2 ratio of two colours, each given as 0xrrggbb. */
export function ratio(one, other) {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

const distance = (one, other) => Math.hypot(...channels(one).map((channel, i) => channel - channels(other)[i]));
const greatest = (items, score) => items.reduce((best, item) => (score(item) > score(best) ? item : best));
const pair = (foreground, background) => ({ ratio: ratio(foreground, background), foreground: hex(foreground), background: hex(background) });

/**
 * Takes one screenshot of the viewport, or of a `clip` of it, in which any number of elements can
 * be measured. The pointer stays where it is, so hover and press are painted. Boxes are
 * `{x, y, width, height}` in CSS pixels from the viewport's corner. A box outside the picture throws.
 */
export async function screenshot(page, clip) {
  const area = clip ?? { x: 0, y: 0, ...page.viewportSize() };
  const { data, width, height } = PNG.sync.read(await page.screenshot({ clip, animations: "disabled" }));
  const scale = width / area.width;

  function pixel(x, y) {
    if (x < 0 || y < 0 || x >= width || y >= height) throw new Error(`The pixel ${x}, ${y} is outside the screenshot`);
    return data.readUIntBE((y * width + x) * 4, 3);
  }

  /** The columns or rows of pixels that lie wholly between two positions. */
  function between(from, to) {
    const first = Math.ceil(from * scale);
    const count = Math.floor(to * scale) - first;
    if (count < 1) throw new Error("The box is empty");
    return Array.from({ length: count }, (_, i) => first + i);
  }

  return {
    /** The colour at a point, as hex. */
    at: (x, y) => hex(pixel(Math.floor((x - area.x) * scale), Math.floor((y - area.y) * scale))),

    /**
     * Text on a flat background, in a box that holds nothing else. The background is the commonest
     * colour, and the foreground is the colour least like it. Text that cannot be seen gives 1.
     */
    text(box) {
      const counts = new Map();
      const columns = between(box.x - area.x, box.x - area.x + box.width);
      for (const y of between(box.y - area.y, box.y - area.y + box.height)) {
        for (const x of columns) {
          const color = pixel(x, y);
          counts.set(color, (counts.get(color) ?? 0) + 1);
        }
      }
      const colors = [...counts.keys()];
      const background = greatest(colors, (color) => counts.get(color));
      return pair(greatest(colors, (color) => distance(color, background)), background);
    },

    /**
     * A border, ring or fill, where it crosses the middle of the box's left side. The background is
     * the colour `outside` pixels to the left. The foreground is what stands out most from there to
     * `inside` pixels within the box. `inner` is that colour's ratio to the innermost one.
     */
    edge(box, { outside = 6, inside = 4 } = {}) {
      const y = Math.floor((box.y - area.y + box.height / 2) * scale);
      const line = between(box.x - area.x - outside, box.x - area.x + inside).map((x) => pixel(x, y));
      const foreground = greatest(line, (color) => ratio(color, line[0]));
      return { ...pair(foreground, line[0]), inner: ratio(foreground, line.at(-1)) };
    },
  };
}

/** The border box of each element that a locator finds. */
export const boxes = (locator) => locator.evaluateAll((elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));

/**
 * For each element that a locator finds, the box of its first line of text, cut to the inside of
 * its borders. An element with no text node, such as an input, gives its content box.
 */
export const textBoxes = (locator) =>
  locator.evaluateAll((elements) =>
    elements.map((element) => {
      const { document, getComputedStyle, NodeFilter } = element.ownerDocument.defaultView;
      const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (texts.nextNode() && !texts.currentNode.data.trim());
      const range = document.createRange();
      range.selectNodeContents(texts.currentNode);
      const glyphs = range.getClientRects()[0];

      const [outer, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
      const inset = (side) => parseFloat(style[`border${side}Width`]) + (glyphs ? 0 : parseFloat(style[`padding${side}`]));
      const line = glyphs ?? outer;
      const x = Math.max(line.left, outer.left + inset("Left"));
      const y = Math.max(line.top, outer.top + inset("Top"));
      const width = Math.min(line.right, outer.right - inset("Right")) - x;
      return { x, y, width, height: Math.min(line.bottom, outer.bottom - inset("Bottom")) - y };
    }));
