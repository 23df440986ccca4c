package dev.hueproof.desktop.matrix;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Measures contrast in opaque pictures. It has its own copy of WCAG's formula, so that a mistake in
 * Hueproof's cannot hide here. Paint at twice the size, or thin strokes have no solid pixel.
 */
public final class Pixels {
  private static final double[] LINEAR =
      IntStream.range(0, 256)
          .mapToDouble(channel -> channel / 255.0)
          .map(v -> v <= 0.04045 ? v / 12.92 : StrictMath.pow((v + 0.055) / 1.055, 2.4))
          .toArray();

  private Pixels() {}

  /** The contrast ratio of two colours, each given as {@code 0xRRGGBB}. Alpha is ignored. */
  public static double ratio(int first, int second) {
    double a = luminance(first) + 0.05;
    double b = luminance(second) + 0.05;
    return Math.max(a, b) / Math.min(a, b);
  }

  private static double luminance(int rgb) {
    return 0.2126 * LINEAR[rgb >> 16 & 255]
        + 0.7152 * LINEAR[rgb >> 8 & 255]
        + 0.0722 * LINEAR[rgb & 255];
  }

  /** The colour that covers most of an area. */
  public static int commonest(BufferedImage picture, Rectangle area) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int color : colors(picture, area)) {
      counts.merge(color, 1, Integer::sum);
    }
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The ratio against a background that at least {@code count} pixels of an area reach. */
  public static double against(int background, BufferedImage picture, Rectangle area, int count) {
    return reachedBy(
        count,
        Arrays.stream(colors(picture, area)).mapToDouble(c -> ratio(c, background)).toArray());
  }

  /** The contrast of a glyph or a mark, in an area that is mostly its plain background. */
  public static double ink(BufferedImage picture, Rectangle area, int count) {
    return against(commonest(picture, area), picture, area, count);
  }

  /**
   * The ratio between a pixel's old and new colour that at least {@code count} pixels reach. This
   * is how WCAG measures a focus indicator. The pictures have the same size.
   */
  public static double change(BufferedImage before, BufferedImage after, int count) {
    int[] old = colors(before, whole(before));
    int[] now = colors(after, whole(before));
    return reachedBy(
        count,
        IntStream.range(0, old.length)
            .filter(i -> old[i] != now[i])
            .mapToDouble(i -> ratio(old[i], now[i]))
            .toArray());
  }

  public static Rectangle whole(BufferedImage picture) {
    return new Rectangle(picture.getWidth(), picture.getHeight());
  }

  private static int[] colors(BufferedImage picture, Rectangle area) {
    Rectangle r = area.intersection(whole(picture));
    if (r.isEmpty()) {
      throw new IllegalArgumentException(area + " has no pixel of the picture");
    }
    return picture.getRGB(r.x, r.y, r.width, r.height, null, 0, r.width);
  }

  private static double reachedBy(int count, double[] ratios) {
    Arrays.sort(ratios);
    return ratios.length < count ? 1 : ratios[ratios.length - count];
  }
}
