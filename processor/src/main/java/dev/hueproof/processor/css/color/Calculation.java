package dev.hueproof.processor.css.color;

import dev.hueproof.text.Quotes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/** Works out CSS's <a href="https://www.w3.org/TR/css-values-4/#math">math functions</a>. */
final class Calculation {
  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi", Math.PI,
          "e", Math.E,
          "infinity", Double.POSITIVE_INFINITY,
          "-infinity", Double.NEGATIVE_INFINITY,
          "nan", Double.NaN);
  private static final Set<String> FUNCTIONS =
      Set.of(
          "calc", "min", "max", "clamp", "round", "mod", "rem", "abs", "sign", "pow", "sqrt",
          "hypot", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "atan2");
  private static final Set<String> ROUNDINGS = Set.of("nearest", "up", "down", "to-zero");

  /** Stands for infinity: far beyond any colour, and small enough that no conversion overflows. */
  private static final double LARGEST = 1e6;

  private final Map<String, Double> channels;

  /**
   * @param channels those of a relative colour's origin, by keyword
   */
  Calculation(Map<String, Double> channels) {
    this.channels = channels;
  }

  /** Whether a term is a quantity or a math function. */
  static boolean isAmount(Term term) {
    return term instanceof Term.Quantity
        || (term instanceof Term.Call call && FUNCTIONS.contains(call.name()));
  }

  /** The finite value of a quantity, a channel's keyword or a math function. */
  Amount of(Term term) {
    if (!isAmount(term) && !channels.containsKey(term.text())) {
      throw notANumber(term);
    }
    Amount amount = operand(term);
    double value = amount.value();
    return amount.with(Double.isNaN(value) ? 0 : Math.max(-LARGEST, Math.min(LARGEST, value)));
  }

  private Amount operand(Term term) {
    if (term instanceof Term.Quantity quantity) {
      return Amount.of(quantity);
    }
    if (term instanceof Term.Call call && (call.name().isEmpty() || isAmount(call))) {
      return call(call);
    }
    Double channel = channels.get(term.text());
    if (channel != null) {
      return Amount.number(channel);
    }
    Double constant = CONSTANTS.get(term.text());
    if (constant == null) {
      throw notANumber(term);
    }
    return Amount.number(constant);
  }

  private Amount sum(List<Term> terms) {
    if (terms.size() % 2 == 0) {
      throw new IllegalArgumentException(
          "a calculation lacks a value or an operator. + and - need a blank on each side");
    }
    double total = 0;
    Amount product = operand(terms.get(0));
    Amount unit = product;
    boolean isFirst = true;
    for (int i = 1; i < terms.size(); i += 2) {
      Amount next = operand(terms.get(i + 1));
      switch (terms.get(i).text()) {
        case "*" -> product = product.times(next);
        case "/" -> product = product.over(next);
        case "+", "-" -> {
          unit = isFirst ? product : unit;
          isFirst = false;
          total += unit.valueOf(product);
          product = terms.get(i).is("-") ? next.with(-next.value()) : next;
        }
        default ->
            throw new IllegalArgumentException(
                "an operator is missing before " + Quotes.quote(terms.get(i).text()));
      }
    }
    return isFirst ? product : unit.with(total + unit.valueOf(product));
  }

  private Amount call(Term.Call call) {
    List<List<Term>> arguments = call.arguments();
    String name = call.name().isEmpty() ? "calc" : call.name();
    String rounding = "nearest";
    if (name.equals("round") && arguments.size() > 1 && ROUNDINGS.contains(word(arguments, 0))) {
      rounding = word(arguments, 0);
      arguments = arguments.subList(1, arguments.size());
    } else if (name.equals("clamp") && arguments.size() == 3) {
      if (word(arguments, 0).equals("none")) {
        boolean isOpen = word(arguments, 2).equals("none");
        return apply("min", sums(arguments.subList(1, isOpen ? 2 : 3)), rounding);
      } else if (word(arguments, 2).equals("none")) {
        return apply("max", sums(arguments.subList(0, 2)), rounding);
      }
    }
    return apply(name, sums(arguments), rounding);
  }

  private List<Amount> sums(List<List<Term>> arguments) {
    return arguments.stream().map(this::sum).toList();
  }

  private static String word(List<List<Term>> arguments, int index) {
    return arguments.get(index).size() == 1 ? arguments.get(index).get(0).text() : "";
  }

  private static Amount apply(String name, List<Amount> amounts, String rounding) {
    Amount first = amounts.get(0);
    double[] v = amounts.stream().mapToDouble(first::valueOf).toArray();
    boolean takesAny = name.equals("min") || name.equals("max") || name.equals("hypot");
    return switch (takesAny ? name : name + "/" + v.length) {
      case "calc/1" -> first;
      case "min" -> first.with(fold(v, Double.POSITIVE_INFINITY, Math::min));
      case "max" -> first.with(fold(v, Double.NEGATIVE_INFINITY, Math::max));
      case "hypot" -> first.with(fold(v, 0, StrictMath::hypot));
      case "clamp/3" -> first.with(Math.max(v[0], Math.min(v[1], v[2])));
      case "round/1" -> Amount.number(round(plain(first), rounding));
      case "round/2" -> first.with(round(v[0] / Math.abs(v[1]), rounding) * Math.abs(v[1]));
      case "mod/2" -> first.with(v[0] - v[1] * Math.floor(v[0] / v[1]));
      case "rem/2" -> first.with(v[0] % v[1]);
      case "abs/1" -> first.with(Math.abs(v[0]));
      case "sign/1" -> Amount.number(Math.signum(v[0]));
      case "pow/2" -> Amount.number(StrictMath.pow(plain(first), v[1]));
      case "sqrt/1" -> Amount.number(Math.sqrt(plain(first)));
      case "exp/1" -> Amount.number(StrictMath.exp(plain(first)));
      case "log/1" -> Amount.number(StrictMath.log(plain(first)));
      case "log/2" -> Amount.number(StrictMath.log(plain(first)) / StrictMath.log(v[1]));
      case "sin/1" -> Amount.number(StrictMath.sin(radians(first)));
      case "cos/1" -> Amount.number(StrictMath.cos(radians(first)));
      case "tan/1" -> Amount.number(StrictMath.tan(radians(first)));
      case "asin/1" -> Amount.degrees(Math.toDegrees(StrictMath.asin(plain(first))));
      case "acos/1" -> Amount.degrees(Math.toDegrees(StrictMath.acos(plain(first))));
      case "atan/1" -> Amount.degrees(Math.toDegrees(StrictMath.atan(plain(first))));
      case "atan2/2" -> Amount.degrees(Math.toDegrees(StrictMath.atan2(v[0], v[1])));
      default -> throw new IllegalArgumentException(name + "() has the wrong number of arguments");
    };
  }

  private static double fold(double[] values, double start, DoubleBinaryOperator step) {
    return Arrays.stream(values).reduce(start, step);
  }

  private static double round(double value, String rounding) {
    return switch (rounding) {
      case "up" -> Math.ceil(value);
      case "down" -> Math.floor(value);
      case "to-zero" -> value < 0 ? Math.ceil(value) : Math.floor(value);
      default -> Math.floor(value + 0.5);
    };
  }

  private static double plain(Amount amount) {
    return Amount.number(0).valueOf(amount);
  }

  private static double radians(Amount amount) {
    return amount.isAngle() ? Math.toRadians(amount.value()) : plain(amount);
  }

  private static IllegalArgumentException notANumber(Term term) {
    return new IllegalArgumentException(Quotes.quote(term.text()) + " is not a number");
  }
}
