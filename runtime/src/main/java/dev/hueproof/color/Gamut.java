package dev.hueproof.color;

import java.util.function.Predicate;

/** Brings colours into a gamut by lowering their chroma. */
final class Gamut {
  private static final double JUST_NOTICEABLE = 0.02;

  /** No screen's gamut reaches this chroma. */
  private static final double BEYOND_ANY = 0.6;

  /** Leaves an error under 1e-6 in chroma. */
  private static final int HALVINGS = 20;

  private Gamut() {}

  static Oklch lowerChroma(Oklch color, Predicate<Oklab> fits) {
    if (color.chroma() < BEYOND_ANY && fits.test(color.toOklab())) {
      return color;
    }
    // The hue's direction is found once, because a sine costs more than the test.
    Oklab unit = color.withChroma(1).toOklab();
    double inside = 0;
    double outside = Math.min(color.chroma(), BEYOND_ANY);
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      if (fits.test(new Oklab(color.lightness(), middle * unit.a(), middle * unit.b()))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return color.withChroma(inside);
  }

  static boolean clipsUnnoticed(Oklab exact) {
    LinearRgb linear = exact.toLinearRgb();
    return linear.inGamut() || linear.clip().toOklab().distanceTo(exact) < JUST_NOTICEABLE;
  }
}
