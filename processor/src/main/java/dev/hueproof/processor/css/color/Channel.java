package dev.hueproof.processor.css.color;

/**
 * One channel of a colour space.
 *
 * @param keyword what a relative colour calls it
 * @param full the value of 100%
 */
record Channel(String keyword, Kind kind, double full) {
  static final Channel HUE = new Channel("h", Kind.HUE, 360);
  static final Channel ALPHA = new Channel("alpha", Kind.ALPHA, 1);

  /** A channel that is {@code none} stays so in another space that has one of the same kind. */
  enum Kind {
    RED,
    GREEN,
    BLUE,
    LIGHTNESS,
    COLORFULNESS,
    HUE,
    OPPONENT_A,
    OPPONENT_B,
    WHITENESS,
    BLACKNESS,
    ALPHA
  }

  /** The amount in this channel's own numbers. */
  double valueOf(Amount amount) {
    if (amount.isNumber() || (kind == Kind.HUE && amount.isAngle())) {
      return amount.value();
    }
    if (kind != Kind.HUE && amount.isPercentage()) {
      return amount.value() * full / 100;
    }
    throw new IllegalArgumentException(
        kind == Kind.HUE
            ? "a hue is a number or an angle"
            : "the channel " + keyword + " is a number or a percentage");
  }
}
