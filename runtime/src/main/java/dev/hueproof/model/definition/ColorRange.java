package dev.hueproof.model.definition;

import dev.hueproof.color.Oklch;

/**
 * The OKLCH hues and chromas that an entity may take.
 *
 * @param arc the degrees from {@code firstHue} to the last; 360 allows all
 */
public record ColorRange(double firstHue, double arc, double leastChroma, double mostChroma) {
  /** Under this chroma a colour is grey, and its hue is only rounding noise. */
  public static final double GREY = 0.02;

  /** No limit. */
  public static final ColorRange ANY = new ColorRange(0, 360, 0, 1);

  /** What rounding to 8 bits can add to a hue, in degrees, and to a chroma. */
  private static final double HUE_MARGIN = 3;

  private static final double CHROMA_MARGIN = 0.004;

  /** Whether it excludes any colour. */
  public boolean limits() {
    return arc < 360 || leastChroma > 0 || mostChroma < 1;
  }

  /** Whether the colour can be brought in range and still be recognised. */
  public boolean suits(Oklch color) {
    return color.chroma() < GREY ? leastChroma < GREY && arc == 360 : along(color.hue()) <= arc;
  }

  /** The nearest colour that is in range, by enough to stay there when it is rounded. */
  public Oklch clamp(Oklch color) {
    double margin = Math.min(CHROMA_MARGIN, (mostChroma - leastChroma) / 2);
    double least = leastChroma == 0 ? 0 : leastChroma + margin;
    double chroma = Math.max(least, Math.min(mostChroma - margin, color.chroma()));
    return new Oklch(color.lightness(), chroma, arc < 360 ? clampHue(color) : color.hue());
  }

  private double clampHue(Oklch color) {
    double offCentre = StrictMath.IEEEremainder(along(color.hue()) - arc / 2, 360);
    double reach = Math.max(0, arc / 2 - HUE_MARGIN);
    if (Math.abs(offCentre) <= reach) {
      return color.hue();
    }
    return firstHue + arc / 2 + (color.chroma() < GREY ? 0 : Math.copySign(reach, offCentre));
  }

  private double along(double hue) {
    return (hue - firstHue + 720) % 360;
  }
}
