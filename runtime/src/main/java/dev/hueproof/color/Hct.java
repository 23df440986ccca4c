package dev.hueproof.color;

import org.jspecify.annotations.Nullable;

/**
 * HCT, the space of Material Design: CAM16 hue and chroma over CIE L*.
 *
 * @param hue in degrees
 * @param chroma 0 to about 113
 * @param tone L*, 0 to 100
 */
public record Hct(double hue, double chroma, double tone) {
  /** Leaves an error under 0.004 in chroma. */
  private static final int HALVINGS = 15;

  private static final int MOST_ROUNDS = 30;
  private static final double BEYOND_SRGB = 120;

  /** Converts, dropping alpha. */
  public static Hct of(Rgba color) {
    Cam16 appearance = Cam16.of(Xyz.of(color.toLinearRgb()));
    return new Hct(appearance.hue(), appearance.chroma(), Xyz.toLstar(color.luminance()));
  }

  /** Converts, lowering the chroma if sRGB cannot show this much. */
  public LinearRgb toLinearRgb() {
    double luminance = Channels.clamp(Xyz.fromLstar(tone));
    LinearRgb best = new LinearRgb(luminance, luminance, luminance);
    if (chroma <= 0 || luminance == 0 || luminance == 1) {
      return best;
    }
    double inside = 0;
    double outside = Math.min(chroma, BEYOND_SRGB);
    LinearRgb exact = inGamut(outside, luminance);
    if (exact != null) {
      return exact;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      LinearRgb candidate = inGamut(middle, luminance);
      if (candidate == null) {
        outside = middle;
      } else {
        inside = middle;
        best = candidate;
      }
    }
    return best;
  }

  /** Converts as {@link #toLinearRgb()} does, and rounds. */
  public Rgba toRgba() {
    return toLinearRgb().toRgba();
  }

  /** Finds the CAM16 lightness with this luminance, which grows roughly as its square. */
  private @Nullable LinearRgb inGamut(double trialChroma, double luminance) {
    double j = 100 * Math.sqrt(luminance);
    for (int i = 0; i < MOST_ROUNDS; i++) {
      double[] xyz = new Cam16(j, trialChroma, hue).toXyz();
      if (!(xyz[1] > 0)) {
        return null;
      }
      if (Math.abs(xyz[1] / luminance - 1) < 1e-6) {
        LinearRgb color = Xyz.toLinearRgb(xyz);
        return showsAsIs(color) ? color.clip() : null;
      }
      j *= Math.sqrt(luminance / xyz[1]);
    }
    return null;
  }

  /** WCAG's four-digit luminance differs from XYZ's enough to push the gamut's edge just out. */
  private static boolean showsAsIs(LinearRgb color) {
    return Math.min(color.red(), Math.min(color.green(), color.blue())) > -1e-4
        && Math.max(color.red(), Math.max(color.green(), color.blue())) < 1.001;
  }
}
