package dev.hueproof.model.definition;

import java.util.Locale;

/** The functions that derive colours. Each takes colours and then at most one other argument. */
public enum ColorFunction {
  MIX(2, 2, Argument.SHARE, 0.5),
  LIGHTEN(1, 1, Argument.SHARE, Double.NaN),
  DARKEN(1, 1, Argument.SHARE, Double.NaN),
  SATURATE(1, 1, Argument.SIGNED_SHARE, Double.NaN),
  ROTATE(1, 1, Argument.ANGLE, Double.NaN),
  ALPHA(1, 1, Argument.SHARE, Double.NaN),
  LIGHT_DARK(2, 2, Argument.NONE, 0),
  COMPLEMENTARY(1, 1, Argument.COMPANION, 1),
  ANALOGOUS(1, 1, Argument.COMPANION, 1),
  SPLIT(1, 1, Argument.COMPANION, 1),
  TRIADIC(1, 1, Argument.COMPANION, 1),
  SQUARE(1, 1, Argument.COMPANION, 1),
  TETRADIC(1, 1, Argument.COMPANION, 1),
  ACCENT(1, 1, Argument.NONE, 0),
  NEUTRAL(1, 1, Argument.SIGNED_SHARE, 0),
  STATUS(1, 1, Argument.STATUS, Double.NaN),
  FILL(1, 1, Argument.NONE, 0),
  INK(1, 1, Argument.NONE, 0),
  WASH(1, 1, Argument.NONE, 0),
  SPECTRUM(1, 7, Argument.HUE_NAME, Double.NaN);

  /** What follows the colours. */
  public enum Argument {
    NONE,
    SHARE,
    SIGNED_SHARE,
    ANGLE,
    COMPANION,
    STATUS,
    HUE_NAME
  }

  public final int fewestColors;
  public final int mostColors;
  public final Argument argument;

  /** The argument when it is left out; NaN if it must be given. */
  public final double fallback;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  ColorFunction(int fewestColors, int mostColors, Argument argument, double fallback) {
    this.fewestColors = fewestColors;
    this.mostColors = mostColors;
    this.argument = argument;
    this.fallback = fallback;
  }

  /** The name as themes spell it. */
  public String id() {
    return id;
  }

  /** Whether the result depends on the mode's background. */
  public boolean readsMode() {
    return this == LIGHT_DARK || this == FILL || this == INK || this == WASH;
  }
}
