package dev.hueproof.engine;

import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Oklab;
import dev.hueproof.color.Rgba;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes an exact colour to 8 bits. Rounding each channel to the nearest byte would fall short of a
 * requirement half the time, so this weighs all eight ways of rounding up and down.
 */
final class Rounding {
  /** Missing the luminance by this share costs as much as one unit of colour error. */
  private static final double LUMINANCE_UNIT = 0.001;

  /** In OKLab, a sixth of what one step in one channel does: a grey stays grey at any cost. */
  private static final double FINEST = 0.0002;

  private static final double NEAR_BLACK = 0.004;

  private Rounding() {}

  /** The acceptable neighbour that is truest in luminance and hue, if there is one. */
  static @Nullable Rgba best(LinearRgb exact, Predicate<Rgba> acceptable) {
    Rgba nearest = exact.toRgba();
    LinearRgb rounded = nearest.toLinearRgb();
    int red = below(nearest.red(), exact.red() < rounded.red());
    int green = below(nearest.green(), exact.green() < rounded.green());
    int blue = below(nearest.blue(), exact.blue() < rounded.blue());
    double luminance = Ramp.luminanceOf(exact);
    Oklab ideal = exact.toOklab();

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
      if (cost < least && acceptable.test(candidate)) {
        cost += colorError(candidate.toOklab(), ideal);
        if (cost < least) {
          least = cost;
          best = candidate;
        }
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

  /** One unit is about a degree of hue, or a twentieth of the chroma. Hue's cost rises steeply. */
  private static double colorError(Oklab actual, Oklab ideal) {
    double chroma = Math.sqrt(ideal.a() * ideal.a() + ideal.b() * ideal.b());
    double cos = chroma == 0 ? 1 : ideal.a() / chroma;
    double sin = chroma == 0 ? 0 : ideal.b() / chroma;
    double across = (actual.b() * cos - actual.a() * sin) / Math.max(FINEST, chroma / 50);
    double along = (actual.a() * cos + actual.b() * sin - chroma) / Math.max(FINEST, chroma / 20);
    return across * across * (1 + across * across / 2) + along * along;
  }
}
