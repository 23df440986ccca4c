package dev.hueproof.processor.css;

import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Srgb;
import dev.hueproof.processor.css.color.ColorExpression;
import dev.hueproof.processor.css.color.SpacedColor;

/** Reads any CSS colour: a literal, a mix or a relative colour, with or without arithmetic. */
public final class ColorMix {
  /**
   * A colour before it is fitted to a gamut.
   *
   * @param srgb the same colour, with channels beyond 0 and 1 if it is outside sRGB
   */
  public record Unfitted(Oklch color, Srgb srgb, double alpha) {
    public static Unfitted of(SpacedColor color) {
      return new Unfitted(color.toOklch(), color.toSrgb(), color.alpha());
    }

    /** Fitted to sRGB as CSS maps it. This is right for a colour that ships as our hex. */
    public Rgba toRgba() {
      return srgb.toLinearRgb().inGamut() ? painted() : color.toRgba().withAlpha(alpha);
    }

    /** Clipped to sRGB, which is how browsers paint a colour that ships as it was written. */
    public Rgba painted() {
      return srgb.toRgba().withAlpha(alpha);
    }

    /**
     * Whether {@link #painted} shows the same on every background. Chromium blends a translucent
     * colour first and clips the result, so what lies outside sRGB still counts.
     */
    public boolean blendsLikeHex() {
      double most = Math.max(srgb.red(), Math.max(srgb.green(), srgb.blue()));
      double least = Math.min(srgb.red(), Math.min(srgb.green(), srgb.blue()));
      return alpha == 1 || Math.max(most - 1, -least) * alpha * 255 < 1;
    }
  }

  private ColorMix() {}

  /**
   * Reads a colour that has no {@code var()}.
   *
   * @throws IllegalArgumentException saying why it cannot
   */
  public static Unfitted parse(String text) {
    return Unfitted.of(ColorExpression.parse(text));
  }
}
