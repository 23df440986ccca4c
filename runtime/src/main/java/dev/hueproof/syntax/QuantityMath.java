package dev.hueproof.syntax;

import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import dev.hueproof.value.Length;
import java.time.Duration;

/** Arithmetic on numbers, lengths and durations. */
final class QuantityMath {
  private static final double LONGEST_MILLIS = 1e9;

  private QuantityMath() {}

  /** A number with the unit that followed it, in lower case. */
  static Object of(double number, String unit) {
    for (Length.Unit known : Length.Unit.values()) {
      if (known.toString().equals(unit)) {
        return Length.of(number, known);
      }
    }
    return switch (unit) {
      case "" -> CssText.tidy(number);
      case "ms" -> duration(number);
      case "s" -> duration(number * 1000);
      case "pt" -> Length.of(number * 4 / 3, Length.Unit.PX);
      default ->
          throw new IllegalArgumentException(
              Quotes.quote(unit)
                  + " is not a unit; lengths take px, rem, em, ch, pt, %, vw or vh, and durations ms or s");
    };
  }

  static Object apply(Object left, char operator, Object right) {
    if (operator == '*' && left instanceof Double && !(right instanceof Double)) {
      return apply(right, operator, left);
    }
    if ((operator == '*' || operator == '/') && right instanceof Double number) {
      return times(left, operator == '*' ? number : 1 / number);
    }
    if ((operator == '+' || operator == '-') && left.getClass().equals(right.getClass())) {
      return plus(left, right, operator == '+' ? 1 : -1);
    }
    throw new IllegalArgumentException(
        ValueType.of(left).noun
            + " "
            + operator
            + " "
            + ValueType.of(right).noun
            + " has no value");
  }

  private static Object times(Object value, double factor) {
    if (value instanceof Length length) {
      return length.times(factor);
    }
    return value instanceof Duration time
        ? duration(ValueType.millis(time) * factor)
        : CssText.tidy((Double) value * factor);
  }

  private static Object plus(Object left, Object right, int sign) {
    if (left instanceof Length a && right instanceof Length b) {
      if (a.isFluid() || b.isFluid() || (a.unit() != b.unit() && !(a.hasPx() && b.hasPx()))) {
        throw new IllegalArgumentException(
            a + " and " + b + " cannot be added without a page to measure");
      }
      return a.unit() == b.unit()
          ? Length.of(a.value() + sign * b.value(), a.unit())
          : Length.of(a.px() + sign * b.px(), Length.Unit.PX);
    }
    return left instanceof Duration time
        ? duration(ValueType.millis(time) + sign * ValueType.millis((Duration) right))
        : CssText.tidy((Double) left + sign * (Double) right);
  }

  private static Duration duration(double millis) {
    if (!(Math.abs(millis) <= LONGEST_MILLIS)) {
      throw new IllegalArgumentException("a duration is too long");
    }
    return Duration.ofNanos(Math.round(millis * 1e6));
  }
}
