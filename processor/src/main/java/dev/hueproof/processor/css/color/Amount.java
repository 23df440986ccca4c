package dev.hueproof.processor.css.color;

import dev.hueproof.text.Quotes;

/**
 * A number, a percentage or an angle in degrees. The units are kept as powers, so that products and
 * quotients have the type that CSS gives them.
 */
record Amount(double value, int percents, int angles) {
  static Amount number(double value) {
    return new Amount(value, 0, 0);
  }

  static Amount degrees(double value) {
    return new Amount(value, 0, 1);
  }

  static Amount of(Term.Quantity quantity) {
    double value = quantity.value();
    return switch (quantity.unit()) {
      case "" -> number(value);
      case "%" -> new Amount(value, 1, 0);
      case "deg", "\u00b0" -> degrees(value);
      case "grad" -> degrees(value * 0.9);
      case "rad" -> degrees(Math.toDegrees(value));
      case "turn" -> degrees(value * 360);
      default ->
          throw new IllegalArgumentException(
              Quotes.quote(quantity.text()) + " is not a number, a percentage or an angle");
    };
  }

  boolean isNumber() {
    return percents == 0 && angles == 0;
  }

  boolean isPercentage() {
    return percents == 1 && angles == 0;
  }

  boolean isAngle() {
    return percents == 0 && angles == 1;
  }

  Amount with(double other) {
    return new Amount(other, percents, angles);
  }

  Amount times(Amount other) {
    return new Amount(value * other.value, percents + other.percents, angles + other.angles);
  }

  Amount over(Amount other) {
    return new Amount(value / other.value, percents - other.percents, angles - other.angles);
  }

  /** The value of another amount, which must have the same unit. */
  double valueOf(Amount other) {
    if (percents != other.percents || angles != other.angles) {
      throw new IllegalArgumentException(
          "browsers do not add or compare numbers, percentages and angles with each other");
    }
    return other.value;
  }
}
