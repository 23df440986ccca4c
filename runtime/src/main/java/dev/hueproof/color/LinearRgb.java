package dev.hueproof.color;

/**
 * <a href="https://www.w3.org/TR/css-color-4/#predefined-sRGB-linear">Linear-light sRGB</a>.
 * Channels run from 0 to 1, and beyond for a colour outside the gamut.
 */
public record LinearRgb(double red, double green, double blue) {
  /** Covers the error of a round trip through OKLab; a 300th of the smallest 8-bit step. */
  private static final double SLACK = 1e-6;

  /** Whether an sRGB screen can show the colour. */
  public boolean inGamut() {
    return Math.min(red, Math.min(green, blue)) >= -SLACK
        && Math.max(red, Math.max(green, blue)) <= 1 + SLACK;
  }

  /** Clamps each channel to the gamut, which may shift hue and lightness. */
  public LinearRgb clip() {
    return new LinearRgb(Channels.clamp(red), Channels.clamp(green), Channels.clamp(blue));
  }

  /** Converts exactly. */
  public Srgb toSrgb() {
    return new Srgb(Channels.encode(red), Channels.encode(green), Channels.encode(blue));
  }

  /** Converts exactly. */
  public Oklab toOklab() {
    double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
    double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
    double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
    return new Oklab(
        0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
        1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
        0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
  }

  /** Clips each channel to the gamut and rounds it. */
  public Rgba toRgba() {
    return new Rgba(
        Channels.linearToByte(red), Channels.linearToByte(green), Channels.linearToByte(blue), 255);
  }
}
