package dev.hueproof.engine.palette;

/** The arithmetic of WCAG luminance, in which the solver does its searching. */
public final class Luminance {
  /** L* 60. From here up a parent gets dark content first. */
  public static final double PREFERS_BLACK = 0.28123334290048785;

  public static final double FLARE = 0.05;

  private Luminance() {}

  /** The luminance that is lighter by a ratio; over 1 if there is none. */
  public static double lighterBy(double luminance, double ratio) {
    return (luminance + FLARE) * ratio - FLARE;
  }

  /** The luminance that is darker by a ratio; under 0 if there is none. */
  public static double darkerBy(double luminance, double ratio) {
    return (luminance + FLARE) / ratio - FLARE;
  }

  /** The OKLab lightness of the grey with this luminance: equal steps of it look equal. */
  public static double toLightness(double luminance) {
    return StrictMath.cbrt(luminance);
  }

  public static double ofLightness(double lightness) {
    return lightness * lightness * lightness;
  }

  /** CIE L*. */
  static double toTone(double luminance) {
    return luminance > 216.0 / 24389 ? 116 * toLightness(luminance) - 16 : luminance * 24389 / 27;
  }
}
