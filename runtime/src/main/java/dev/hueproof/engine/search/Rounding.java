package dev.hueproof.engine.search;

import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes an exact colour to 8 bits. Rounding each channel to the nearest byte would fall short of a
 * requirement half the time, so this weighs all eight ways of rounding up and down.
 */
public final class Rounding {
  /**
   * The weight of luminance: an error of this share costs as much as one unit of {@link
   * RoundingError}.
   */
  private static final double LUMINANCE_UNIT = 0.001;

  private static final double NEAR_BLACK = 0.004;

  /** How far to step inward when no rounding of a colour will do: under one 8-bit step. */
  private static final double NUDGE = 0.002;

  private static final int MOST_NUDGES = 12;

  private Rounding() {}

  /**
   * The nearest acceptable colour at or past a luminance. It looks toward lighter if {@code inward}
   * is 1, and toward darker if it is -1.
   */
  public static @Nullable Rgba near(
      Ramp ramp, double luminance, double inward, Predicate<Rgba> acceptable) {
    for (int nudge = 0; nudge < MOST_NUDGES; nudge++) {
      double trial = Luminance.lighterBy(luminance, 1 + inward * NUDGE * nudge * nudge);
      Rgba color = best(ramp.at(trial), acceptable);
      if (color != null) {
        return color;
      }
    }
    return null;
  }

  /** The acceptable neighbour that is truest in luminance and hue, if there is one. */
  static @Nullable Rgba best(LinearRgb exact, Predicate<Rgba> acceptable) {
    Rgba nearest = exact.toRgba();
    LinearRgb rounded = nearest.toLinearRgb();
    int red = below(nearest.red(), exact.red() < rounded.red());
    int green = below(nearest.green(), exact.green() < rounded.green());
    int blue = below(nearest.blue(), exact.blue() < rounded.blue());
    double luminance = Ramp.luminanceOf(exact);
    RoundingError error = new RoundingError(exact);

    Rgba best = null;
    double least = Double.POSITIVE_INFINITY;
    // Near black a step is tiny in luminance and large in hue, so it pays to look further.
    int spare = luminance < NEAR_BLACK ? 1 : 0;
    int width = 2 + 2 * spare;
    for (int i = 0; i < width * width * width; i++) {
      Rgba candidate =
          new Rgba(
              channel(red - spare + i % width),
              channel(green - spare + i / width % width),
              channel(blue - spare + i / width / width),
              255);
      double miss = Math.abs(candidate.luminance() - luminance) / (luminance + Luminance.FLARE);
      double cost = miss / LUMINANCE_UNIT;
      cost += cost < least ? error.of(candidate) : 0;
      if (cost < least && acceptable.test(candidate)) {
        least = cost;
        best = candidate;
      }
    }
    return best;
  }

  private static int channel(int value) {
    return Math.max(0, Math.min(255, value));
  }

  private static int below(int nearest, boolean roundedUp) {
    return Math.max(0, Math.min(254, roundedUp ? nearest - 1 : nearest));
  }
}
