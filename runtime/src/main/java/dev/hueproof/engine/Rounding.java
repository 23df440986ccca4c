package dev.hueproof.engine;

import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Rgba;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes an exact colour to 8 bits. Rounding each channel to the nearest byte would fall short of a
 * requirement half the time, so this weighs all eight ways of rounding up and down.
 */
final class Rounding {
  /** Missing the luminance by this share costs as much as a barely visible error of colour. */
  private static final double LUMINANCE_UNIT = 0.002;

  private static final double[] LINEAR = new double[256];

  static {
    for (int i = 0; i < LINEAR.length; i++) {
      LINEAR[i] = new Rgba(i, i, i, 255).toLinearRgb().red();
    }
  }

  private Rounding() {}

  /** The acceptable neighbour that is truest in luminance and hue, if there is one. */
  static @Nullable Rgba best(LinearRgb exact, Predicate<Rgba> acceptable) {
    Rgba nearest = exact.toRgba();
    double red = position(exact.red(), nearest.red());
    double green = position(exact.green(), nearest.green());
    double blue = position(exact.blue(), nearest.blue());
    // The greyer the colour, the more one step in one channel turns its hue.
    double spread = Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
    double tolerance = Math.max(0.25, spread * 0.02);
    double luminance = Ramp.luminanceOf(exact);

    Rgba best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 8; corner++) {
      Rgba candidate =
          new Rgba(round(red, corner & 1), round(green, corner & 2), round(blue, corner & 4), 255);
      double greenError = candidate.green() - green;
      double redError = candidate.red() - red;
      double a = (redError - greenError) / tolerance;
      double b = (0.35 * redError + 0.65 * greenError - (candidate.blue() - blue)) / tolerance;
      double miss = Math.abs(candidate.luminance() - luminance) / (luminance + Luminance.FLARE);
      double cost = miss / LUMINANCE_UNIT + a * a + b * b;
      if (cost < least && acceptable.test(candidate)) {
        least = cost;
        best = candidate;
      }
    }
    return best;
  }

  /** Where a linear value lies among the bytes, with its fraction. */
  private static double position(double linear, int nearest) {
    int below = Math.max(0, Math.min(254, linear < LINEAR[nearest] ? nearest - 1 : nearest));
    return below + (linear - LINEAR[below]) / (LINEAR[below + 1] - LINEAR[below]);
  }

  private static int round(double position, int up) {
    return Math.min(255, (int) position + (up == 0 ? 0 : 1));
  }
}
