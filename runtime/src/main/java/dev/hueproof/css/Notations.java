package dev.hueproof.css;

import dev.hueproof.annotation.Notation;
import dev.hueproof.color.Hsl;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Srgb;
import dev.hueproof.text.CssText;

/** Writes a colour with the fewest digits that read back to the same 8-bit value. */
public final class Notations {
  private static final int MOST_DECIMALS = 8;

  /**
   * Browsers convert in single precision, so a channel keeps this far from where it would round.
   */
  private static final double TOLERANCE = 0.3 / 255;

  private Notations() {}

  /** The value of a custom property. */
  public static String write(Rgba color, Notation notation) {
    String alpha = color.isOpaque() ? "" : " / " + CssText.number(color.alpha() / 255.0, 4);
    return switch (notation) {
      case HEX -> color.hex();
      case RGB_CHANNELS -> color.red() + " " + color.green() + " " + color.blue() + alpha;
      case HSL_CHANNELS -> hsl(color) + alpha;
      case OKLCH -> "oklch(" + oklch(color) + alpha + ")";
    };
  }

  private static String hsl(Rgba color) {
    Hsl hsl = color.toSrgb().toHsl();
    // Two decimals move a channel by under a twentieth of a step.
    return CssText.number(hsl.hue(), 2)
        + " "
        + CssText.number(hsl.saturation() * 100, 2)
        + "% "
        + CssText.number(hsl.lightness() * 100, 2)
        + "%";
  }

  private static String oklch(Rgba color) {
    Oklch exact = color.toOklch();
    Srgb wanted = color.toSrgb();
    for (int decimals = 3; ; decimals++) {
      String lightness = CssText.number(exact.lightness(), decimals);
      String chroma = CssText.number(exact.chroma(), decimals);
      String hue = chroma.equals("0") ? "0" : CssText.number(exact.hue(), decimals - 2);
      Srgb read =
          new Oklch(
                  Double.parseDouble(lightness),
                  Double.parseDouble(chroma),
                  Double.parseDouble(hue))
              .toOklab()
              .toLinearRgb()
              .toSrgb();
      double error =
          Math.max(
              Math.abs(read.red() - wanted.red()),
              Math.max(
                  Math.abs(read.green() - wanted.green()), Math.abs(read.blue() - wanted.blue())));
      if (error < TOLERANCE || decimals == MOST_DECIMALS) {
        return lightness + " " + chroma + " " + hue;
      }
    }
  }
}
