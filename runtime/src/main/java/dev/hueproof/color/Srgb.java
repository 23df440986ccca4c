package dev.hueproof.color;

/**
 * Gamma-encoded <a href="https://www.w3.org/TR/css-color-4/#predefined-sRGB">sRGB</a>. Channels run
 * from 0 to 1, and beyond for a colour outside the gamut.
 */
public record Srgb(double red, double green, double blue) {
  /**
   * Reads a CSS colour exactly: neither rounded nor brought into the gamut. Alpha is dropped.
   *
   * @throws ColorFormatException saying what is wrong with the text
   */
  public static Srgb parse(String css) {
    return CssColorParser.parse(css).color();
  }

  /** Converts exactly. */
  public LinearRgb toLinearRgb() {
    return new LinearRgb(Channels.decode(red), Channels.decode(green), Channels.decode(blue));
  }

  /** Converts exactly. */
  public Oklch toOklch() {
    return toLinearRgb().toOklab().toOklch();
  }

  /** Converts a colour inside the gamut. A grey has hue 0. */
  public Hsl toHsl() {
    double max = Math.max(red, Math.max(green, blue));
    double min = Math.min(red, Math.min(green, blue));
    double spread = max - min;
    double lightness = (max + min) / 2;
    if (spread < 1e-12) {
      return new Hsl(0, 0, lightness);
    }
    double sixths;
    if (max == red) {
      sixths = (green - blue) / spread;
    } else if (max == green) {
      sixths = 2 + (blue - red) / spread;
    } else {
      sixths = 4 + (red - green) / spread;
    }
    return new Hsl(
        Channels.degrees(sixths * 60), spread / (1 - Math.abs(2 * lightness - 1)), lightness);
  }

  /** Clips each channel to the gamut and rounds it. */
  public Rgba toRgba() {
    return new Rgba(Channels.toByte(red), Channels.toByte(green), Channels.toByte(blue), 255);
  }
}
