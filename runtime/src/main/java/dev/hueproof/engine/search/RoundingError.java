package dev.hueproof.engine.search;

import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Rgba;

/** Measures how far an 8-bit neighbour strays from an exact colour in hue and chroma. */
final class RoundingError {
  /**
   * The smallest tolerance, in OKLab. It is a sixth of one 8-bit step, so rounding never tints a
   * grey.
   */
  private static final double FINEST = 0.0002;

  /**
   * When a response is within this share of the exact colour's, a three-term series gives its cube
   * root to one part in 10,000.
   */
  private static final double NEAR = 0.1;

  private final Cone longWave;
  private final Cone mediumWave;
  private final Cone shortWave;
  private final double chroma;
  private final double cos;
  private final double sin;

  RoundingError(LinearRgb exact) {
    longWave = new Cone(0.4122214708, 0.5363325363, 0.0514459929, exact);
    mediumWave = new Cone(0.2119034982, 0.6806995451, 0.1073969566, exact);
    shortWave = new Cone(0.0883024619, 0.2817188376, 0.6299787005, exact);
    double a = greenToRed(longWave.root, mediumWave.root, shortWave.root);
    double b = blueToYellow(longWave.root, mediumWave.root, shortWave.root);
    chroma = Math.sqrt(a * a + b * b);
    cos = chroma == 0 ? 1 : a / chroma;
    sin = chroma == 0 ? 0 : b / chroma;
  }

  /** One unit is about a degree of hue, or a twentieth of the chroma. Hue's cost rises steeply. */
  double of(Rgba neighbour) {
    LinearRgb color = neighbour.toLinearRgb();
    double l = longWave.rootOf(color);
    double m = mediumWave.rootOf(color);
    double s = shortWave.rootOf(color);
    double a = greenToRed(l, m, s);
    double b = blueToYellow(l, m, s);
    double across = (b * cos - a * sin) / Math.max(FINEST, chroma / 50);
    double along = (a * cos + b * sin - chroma) / Math.max(FINEST, chroma / 20);
    return across * across * (1 + across * across / 2) + along * along;
  }

  private static double greenToRed(double l, double m, double s) {
    return 1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s;
  }

  private static double blueToYellow(double l, double m, double s) {
    return 0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s;
  }

  /**
   * One of OKLab's three cone responses. It avoids a cube root for each neighbour, which would take
   * most of a solve's time.
   */
  private static final class Cone {
    private final double red;
    private final double green;
    private final double blue;
    private final double inverse;
    private final double root;

    Cone(double red, double green, double blue, LinearRgb exact) {
      this.red = red;
      this.green = green;
      this.blue = blue;
      this.inverse = 1 / response(exact);
      this.root = StrictMath.cbrt(response(exact));
    }

    double rootOf(LinearRgb color) {
      double change = response(color) * inverse - 1;
      return Math.abs(change) < NEAR
          ? root * (1 + change * (1.0 / 3 - change * (1.0 / 9)))
          : StrictMath.cbrt(response(color));
    }

    private double response(LinearRgb color) {
      return red * color.red() + green * color.green() + blue * color.blue();
    }
  }
}
