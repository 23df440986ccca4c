package dev.hueproof.processor.css.color;

import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.function.Function;

/**
 * A way in which a browser strays from CSS when it converts a colour. A result that depends on one
 * is not the same in every browser, so it is refused.
 */
enum Quirk {
  NONE,
  /** Rounding leaves a trace of hue in a grey, which shows when chroma is added to it. */
  GREY_LACKS_RED,
  GREY_LACKS_BLUE,
  /** Chromium gives a hue from -180 to 180 when it converts OKLab to OKLCH. */
  SIGNED_HUE;

  /** Of 255. Rounding alone moves a channel by one. */
  private static final int UNNOTICED = 2;

  private static final double TRACE = 5e-5;

  /**
   * The result as CSS specifies it.
   *
   * @throws IllegalArgumentException if a quirk would change it
   */
  static SpacedColor settled(Function<Quirk, SpacedColor> work) {
    SpacedColor exact = work.apply(NONE);
    for (Quirk quirk : List.of(GREY_LACKS_RED, GREY_LACKS_BLUE, SIGNED_HUE)) {
      if (differ(exact, work.apply(quirk))) {
        throw new IllegalArgumentException(
            "browsers disagree on the hue of "
                + (quirk == SIGNED_HUE ? "an OKLab colour" : "a grey")
                + " in another colour space");
      }
    }
    return exact;
  }

  /** The sRGB channels of a colour on its way to another space. */
  double[] inSrgb(double[] rgb) {
    boolean isGrey = Math.abs(rgb[0] - rgb[1]) < 2 * TRACE && Math.abs(rgb[2] - rgb[1]) < 2 * TRACE;
    if (!isGrey || (rgb[0] == 0 && rgb[1] == 0 && rgb[2] == 0)) {
      return rgb;
    }
    double red = this == GREY_LACKS_RED ? TRACE : 0;
    double blue = this == GREY_LACKS_BLUE ? TRACE : 0;
    return new double[] {rgb[0] - red, rgb[1], rgb[2] - blue};
  }

  /** The OKLCH channels of a colour that was in OKLab. */
  double[] inOklch(double[] lch) {
    return this == SIGNED_HUE && lch[2] > 180 ? new double[] {lch[0], lch[1], lch[2] - 360} : lch;
  }

  private static boolean differ(SpacedColor first, SpacedColor second) {
    Rgba a = first.toSrgb().toRgba();
    Rgba b = second.toSrgb().toRgba();
    return Math.abs(a.red() - b.red()) > UNNOTICED
        || Math.abs(a.green() - b.green()) > UNNOTICED
        || Math.abs(a.blue() - b.blue()) > UNNOTICED;
  }
}
