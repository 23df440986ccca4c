package dev.hueproof.color;

/**
 * An 8-bit sRGB colour with alpha: what a token is and what a screen shows.
 *
 * @param red 0 to 255
 * @param green 0 to 255
 * @param blue 0 to 255
 * @param alpha 0 (transparent) to 255 (opaque)
 */
public record Rgba(int red, int green, int blue, int alpha) {
  /** #000000. */
  public static final Rgba BLACK = new Rgba(0, 0, 0, 255);

  /** #ffffff. */
  public static final Rgba WHITE = new Rgba(255, 255, 255, 255);

  private static final String DIGITS = "0123456789abcdef";

  /** Checks that each channel is in 0 to 255. */
  public Rgba {
    if (((red | green | blue | alpha) & ~0xff) != 0) {
      throw new IllegalArgumentException(
          "channels run from 0 to 255, but got " + red + ", " + green + ", " + blue + ", " + alpha);
    }
  }

  /**
   * Reads any <a href="https://www.w3.org/TR/css-color-4/">CSS Color 4</a> colour. One outside sRGB
   * is brought in as by {@link Oklch#toRgba()}.
   *
   * @throws ColorFormatException saying what is wrong with the text
   */
  public static Rgba parse(String css) {
    return CssColorParser.parse(css).toRgba();
  }

  /** Unpacks {@code 0xAARRGGBB}. */
  public static Rgba fromArgb(int argb) {
    return new Rgba(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, argb >>> 24);
  }

  /** Packs the colour as {@code 0xAARRGGBB}, as AWT and Android do. */
  public int argb() {
    return alpha << 24 | red << 16 | green << 8 | blue;
  }

  /** Returns {@code #rrggbb}, or {@code #rrggbbaa} if the colour is translucent. */
  public String hex() {
    int rgba = Integer.rotateLeft(argb(), 8);
    char[] text = new char[isOpaque() ? 7 : 9];
    text[0] = '#';
    for (int i = 1; i < text.length; i++) {
      text[i] = DIGITS.charAt(rgba >>> (32 - 4 * i) & 0xf);
    }
    return new String(text);
  }

  /** Whether alpha is 255. */
  public boolean isOpaque() {
    return alpha == 255;
  }

  /** Returns this colour with an opacity from 0 to 1. */
  public Rgba withAlpha(double opacity) {
    return new Rgba(red, green, blue, Channels.toByte(opacity));
  }

  /** Paints this colour over another as browsers do: source-over, on the encoded channels. */
  public Rgba over(Rgba backdrop) {
    if (isOpaque()) {
      return this;
    }
    double front = alpha / 255.0;
    double back = backdrop.alpha / 255.0 * (1 - front);
    double total = front + back;
    if (total == 0) {
      return backdrop;
    }
    return new Rgba(
        (int) Math.round((red * front + backdrop.red * back) / total),
        (int) Math.round((green * front + backdrop.green * back) / total),
        (int) Math.round((blue * front + backdrop.blue * back) / total),
        Channels.toByte(total));
  }

  /** The WCAG relative luminance, 0 to 1. Alpha plays no part. */
  public double luminance() {
    return 0.2126 * Channels.linear(red)
        + 0.7152 * Channels.linear(green)
        + 0.0722 * Channels.linear(blue);
  }

  /** Converts, dropping alpha. */
  public Srgb toSrgb() {
    return new Srgb(red / 255.0, green / 255.0, blue / 255.0);
  }

  /** Converts, dropping alpha. */
  public LinearRgb toLinearRgb() {
    return new LinearRgb(Channels.linear(red), Channels.linear(green), Channels.linear(blue));
  }

  /** Converts, dropping alpha. */
  public Oklab toOklab() {
    return toLinearRgb().toOklab();
  }

  /** Converts, dropping alpha. */
  public Oklch toOklch() {
    return toOklab().toOklch();
  }

  /** Returns {@link #hex()}. */
  @Override
  public String toString() {
    return hex();
  }
}
