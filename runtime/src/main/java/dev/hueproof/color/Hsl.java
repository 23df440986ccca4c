package dev.hueproof.color;

/**
 * <a href="https://www.w3.org/TR/css-color-4/#the-hsl-notation">HSL</a>, a cylinder over sRGB.
 *
 * @param hue in degrees
 * @param saturation 0 to 1
 * @param lightness 0 to 1
 */
public record Hsl(double hue, double saturation, double lightness) {
  /** Converts exactly. */
  public Srgb toSrgb() {
    return new Srgb(channel(0), channel(120), channel(240));
  }

  /** A channel is at its fullest within 60 degrees of its own hue, and emptiest beyond 120. */
  private double channel(double ownHue) {
    double away = Math.abs(StrictMath.IEEEremainder(hue - ownHue, 360));
    double share = Channels.clamp(2 - away / 60);
    double spread = saturation * (1 - Math.abs(2 * lightness - 1));
    return lightness + spread * (share - 0.5);
  }
}
