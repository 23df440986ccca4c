package dev.hueproof.color;

/** Measures how well one colour reads on another. */
public final class Contrast {
  private Contrast() {}

  /**
   * The <a href="https://www.w3.org/TR/WCAG22/#dfn-contrast-ratio">WCAG 2.2 contrast ratio</a>,
   * from 1 to 21. A translucent foreground is painted over the background first.
   *
   * @throws IllegalArgumentException if the background is translucent
   */
  public static double ratio(Rgba foreground, Rgba background) {
    double front = seen(foreground, background).luminance() + 0.05;
    double back = background.luminance() + 0.05;
    return Math.max(front, back) / Math.min(front, back);
  }

  /**
   * The APCA 0.0.98G-4g lightness contrast: up to 106 for dark on light, down to -108 for light on
   * dark. APCA's owner licenses it for web content only.
   *
   * @throws IllegalArgumentException if the background is translucent
   */
  public static double lc(Rgba foreground, Rgba background) {
    return Apca.lc(seen(foreground, background), background);
  }

  /** Prints two decimals, cut rather than rounded so that 4.498 never looks like a pass. */
  public static String format(double contrast) {
    // Multiplying alone would make 1.15 a hair under 115 hundredths.
    double size = Math.abs(contrast);
    long hundredths = Math.round(size * 100);
    hundredths -= hundredths / 100.0 > size ? 1 : 0;
    return (contrast < 0 && hundredths > 0 ? "-" : "")
        + hundredths / 100
        + (hundredths % 100 < 10 ? ".0" : ".")
        + hundredths % 100;
  }

  private static Rgba seen(Rgba foreground, Rgba background) {
    if (!background.isOpaque()) {
      throw new IllegalArgumentException(
          "the background " + background + " is translucent; paint it over() what lies behind it");
    }
    return foreground.over(background);
  }
}
