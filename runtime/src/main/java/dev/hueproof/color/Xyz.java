package dev.hueproof.color;

/** Routes the spaces of CSS Color 4 to sRGB through CIE XYZ. */
final class Xyz {
  private static final double[] D65 = {0.3127 / 0.3290, 1, (1 - 0.3127 - 0.3290) / 0.3290};
  private static final double[] D50 = {0.3457 / 0.3585, 1, (1 - 0.3457 - 0.3585) / 0.3585};
  private static final Matrix BRADFORD =
      new Matrix(0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296);

  static final Matrix FROM_SRGB = primaries(D65, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06);
  static final Matrix FROM_P3 = primaries(D65, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06);
  static final Matrix FROM_A98 = primaries(D65, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06);
  static final Matrix FROM_REC2020 = primaries(D65, 0.708, 0.292, 0.170, 0.797, 0.131, 0.046);
  static final Matrix D50_FROM_PROPHOTO =
      primaries(D50, 0.734699, 0.265301, 0.159597, 0.840403, 0.036598, 0.000105);
  private static final Matrix TO_SRGB = FROM_SRGB.inverse();

  private static final double KAPPA = 24389.0 / 27;

  private Xyz() {}

  static LinearRgb toLinearRgb(double... xyz) {
    double[] rgb = TO_SRGB.times(xyz);
    return new LinearRgb(rgb[0], rgb[1], rgb[2]);
  }

  static double[] of(LinearRgb color) {
    return FROM_SRGB.times(color.red(), color.green(), color.blue());
  }

  static double[] adaptFromD50(double... xyz) {
    double[] cone = BRADFORD.times(xyz);
    double[] from = BRADFORD.times(D50);
    double[] to = BRADFORD.times(D65);
    for (int i = 0; i < 3; i++) {
      cone[i] *= to[i] / from[i];
    }
    return BRADFORD.inverse().times(cone);
  }

  static double[] fromLab(double lightness, double a, double b) {
    return adaptFromD50(
        D50[0] * fromLstar(lightness + a * 116 / 500),
        fromLstar(lightness),
        D50[2] * fromLstar(lightness - b * 116 / 200));
  }

  /** The luminance, 0 to 1, that has this L*. */
  static double fromLstar(double lstar) {
    double root = (lstar + 16) / 116;
    return lstar > 8 ? root * root * root : lstar / KAPPA;
  }

  static double toLstar(double luminance) {
    return luminance * KAPPA > 8 ? 116 * StrictMath.cbrt(luminance) - 16 : luminance * KAPPA;
  }

  /** Derives a space's matrix from the x and y of its primaries, which must add up to white. */
  private static Matrix primaries(double[] white, double... xy) {
    double[] cells = new double[9];
    for (int i = 0; i < 3; i++) {
      cells[i] = xy[2 * i];
      cells[3 + i] = xy[2 * i + 1];
      cells[6 + i] = 1 - xy[2 * i] - xy[2 * i + 1];
    }
    double[] weights = new Matrix(cells).inverse().times(white);
    double[] scaled = new double[9];
    for (int i = 0; i < 9; i++) {
      scaled[i] = cells[i] * weights[i % 3];
    }
    return new Matrix(scaled);
  }
}
