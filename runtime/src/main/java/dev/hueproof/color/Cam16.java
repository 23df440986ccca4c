package dev.hueproof.color;

/**
 * The CAM16 appearance model (Li and others, 2017) under the viewing conditions of HCT: a D65
 * white, a background of L* 50, 200 lux and an average surround.
 *
 * @param j lightness, 0 to 100
 */
record Cam16(double j, double chroma, double hue) {
  private static final Matrix TO_CONES =
      new Matrix(
          0.401288, 0.650173, -0.051461, -0.250268, 1.204414, 0.045854, -0.002079, 0.048952,
          0.953127);
  private static final Matrix FROM_CONES = TO_CONES.inverse();

  /** From compressed cone responses to the achromatic signal and the opponent axes a and b. */
  private static final Matrix TO_OPPONENTS =
      new Matrix(2, 1, 0.05, 1, -12.0 / 11, 1.0 / 11, 1.0 / 9, 1.0 / 9, -2.0 / 9);

  private static final Matrix FROM_OPPONENTS = TO_OPPONENTS.inverse();

  private static final double BACKGROUND = Xyz.fromLstar(50);
  private static final double ADAPTING_LUMINANCE = 200 / Math.PI * BACKGROUND;
  private static final double LEVEL = luminanceLevel();
  private static final double[] GAINS = gains();
  private static final double LIGHTNESS_POWER = 0.69 * (1.48 + Math.sqrt(BACKGROUND));
  private static final double INDUCTION = 0.725 * StrictMath.pow(BACKGROUND, -0.2);
  private static final double CHROMA_SCALE =
      StrictMath.pow(1.64 - StrictMath.pow(0.29, BACKGROUND), 0.73);
  private static final double WHITE_SIGNAL =
      TO_OPPONENTS.times(compress(Xyz.FROM_SRGB.times(1, 1, 1)))[0];

  static Cam16 of(double[] xyz) {
    double[] cones = compress(xyz);
    double[] opponents = TO_OPPONENTS.times(cones);
    double a = opponents[1];
    double b = opponents[2];
    double radians = StrictMath.atan2(b, a);
    double j = StrictMath.pow(opponents[0] / WHITE_SIGNAL, LIGHTNESS_POWER);
    double t =
        hueWeight(radians)
            * Math.sqrt(a * a + b * b)
            / (cones[0] + cones[1] + 1.05 * cones[2] + 0.305);
    return new Cam16(
        100 * j,
        StrictMath.pow(t, 0.9) * Math.sqrt(j) * CHROMA_SCALE,
        Channels.degrees(Math.toDegrees(radians)));
  }

  double[] toXyz() {
    double radians = Math.toRadians(hue);
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    double t = StrictMath.pow(chroma / Math.sqrt(j / 100) / CHROMA_SCALE, 1 / 0.9);
    double signal = WHITE_SIGNAL * StrictMath.pow(j / 100, 1 / LIGHTNESS_POWER);
    double radius =
        23 * (signal + 0.305) * t / (23 * hueWeight(radians) + t * (11 * cos + 108 * sin));
    double[] cones = FROM_OPPONENTS.times(signal, radius * cos, radius * sin);
    for (int i = 0; i < 3; i++) {
      double size = Math.abs(cones[i]);
      double expanded = StrictMath.pow(27.13 * size / (400 - size), 1 / 0.42) / LEVEL;
      cones[i] = Math.copySign(expanded, cones[i]) / GAINS[i];
    }
    // A negative radius means that no colour has this much chroma.
    return radius < 0 ? new double[] {Double.NaN, Double.NaN, Double.NaN} : FROM_CONES.times(cones);
  }

  private static double[] compress(double[] xyz) {
    double[] cones = TO_CONES.times(xyz);
    for (int i = 0; i < 3; i++) {
      double response = StrictMath.pow(LEVEL * GAINS[i] * Math.abs(cones[i]), 0.42);
      cones[i] = Math.copySign(400 * response / (response + 27.13), cones[i]);
    }
    return cones;
  }

  private static double hueWeight(double radians) {
    return 50000.0 / 13 * INDUCTION * (StrictMath.cos(radians + 2) + 3.8) / 4;
  }

  private static double luminanceLevel() {
    double k4 = StrictMath.pow(5 * ADAPTING_LUMINANCE + 1, -4);
    return k4 * ADAPTING_LUMINANCE
        + 0.1 * (1 - k4) * (1 - k4) * StrictMath.cbrt(5 * ADAPTING_LUMINANCE);
  }

  private static double[] gains() {
    double adaptation = 1 - StrictMath.exp((-ADAPTING_LUMINANCE - 42) / 92) / 3.6;
    double[] gains = TO_CONES.times(Xyz.FROM_SRGB.times(1, 1, 1));
    for (int i = 0; i < 3; i++) {
      gains[i] = adaptation / gains[i] + 1 - adaptation;
    }
    return gains;
  }
}
