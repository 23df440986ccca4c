package dev.hueproof.color;

/** The APCA formula with the published 0.0.98G-4g constants. */
final class Apca {
  private static final double BLACK_THRESHOLD = 0.022;
  private static final double BLACK_CLAMP = 1.414;
  private static final double SCALE = 1.14;
  private static final double LOW_CLIP = 0.1;
  private static final double OFFSET = 0.027;

  /** APCA models a screen with a pure power curve, not the piecewise one of sRGB. */
  private static final double[] LIGHT = new double[256];

  static {
    for (int i = 0; i < LIGHT.length; i++) {
      LIGHT[i] = StrictMath.pow(i / 255.0, 2.4);
    }
  }

  private Apca() {}

  static double lc(Rgba text, Rgba background) {
    double front = luminance(text);
    double back = luminance(background);
    double contrast =
        SCALE
            * (back > front
                ? StrictMath.pow(back, 0.56) - StrictMath.pow(front, 0.57)
                : StrictMath.pow(back, 0.65) - StrictMath.pow(front, 0.62));
    return Math.abs(contrast) < LOW_CLIP ? 0 : 100 * (contrast - Math.copySign(OFFSET, contrast));
  }

  private static double luminance(Rgba color) {
    double y =
        0.2126729 * LIGHT[color.red()]
            + 0.7151522 * LIGHT[color.green()]
            + 0.0721750 * LIGHT[color.blue()];
    return y > BLACK_THRESHOLD ? y : y + StrictMath.pow(BLACK_THRESHOLD - y, BLACK_CLAMP);
  }
}
