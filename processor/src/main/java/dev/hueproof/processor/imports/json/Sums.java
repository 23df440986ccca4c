package dev.hueproof.processor.imports.json;

import dev.hueproof.model.source.Limits;
import dev.hueproof.text.Quotes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out Tokens Studio's arithmetic. Unlike CSS, it takes the units off the numbers and puts the
 * unit back on the result, so {@code 4px * 2px + 1} is {@code 9px}.
 */
final class Sums {
  /** As many as sd-transforms keeps. */
  private static final int DECIMALS = 4;

  private static final Pattern QUANTITY =
      Pattern.compile("((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)(?:px(?=px))?([a-z%]*+)");
  private static final Pattern NAME = Pattern.compile("[a-zA-Z]*+");

  /** Several values, such as the margins {@code 8 -4}, are not a difference. */
  private static final Pattern SEVERAL = Pattern.compile("[\\w%)]\\s+-[\\d.]");

  private final String text;
  private final Set<String> units = new HashSet<>();
  private int at;
  private int depth;

  private Sums(String text) {
    this.text = text;
  }

  /** The result, or the text itself if it is no sum or mixes units. */
  static String workedOut(String text) {
    if (JsonValues.BARE_NUMBER.matcher(text).matches() || SEVERAL.matcher(text).find()) {
      return text;
    }
    Sums sums = new Sums(text);
    double result = sums.sum();
    return Double.isFinite(result) && sums.at == text.length() && sums.units.size() <= 1
        ? new BigDecimal(result)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
            + String.join("", sums.units)
        : text;
  }

  /** Reads {@code 0.5} or {@code 50%}. */
  static double share(String text) {
    if (!text.matches("-?(\\d+\\.?\\d*|\\.\\d+)%?")) {
      throw new IllegalArgumentException(Quotes.quote(text) + " is not an amount");
    }
    return Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
  }

  /** Each of these methods gives NaN for text that it cannot read. */
  private double sum() {
    double sum = product();
    while (true) {
      if (skip('+')) {
        sum += product();
      } else if (skip('-')) {
        sum -= product();
      } else {
        return sum;
      }
    }
  }

  private double product() {
    double product = power();
    while (true) {
      if (skip('*')) {
        product *= power();
      } else if (skip('/')) {
        product /= power();
      } else if (skip('%')) {
        product %= power();
      } else {
        return product;
      }
    }
  }

  private double power() {
    if (depth >= Limits.NESTING) {
      return Double.NaN;
    }
    depth++;
    double value = skip('-') ? -power() : factor();
    if (skip('^')) {
      double exponent = power();
      value = Double.isNaN(value) ? value : StrictMath.pow(value, exponent);
    }
    depth--;
    return value;
  }

  private double factor() {
    Matcher quantity = QUANTITY.matcher(text).region(at, text.length());
    if (quantity.lookingAt()) {
      at = quantity.end();
      if (!quantity.group(2).isEmpty()) {
        units.add(quantity.group(2));
      }
      return Double.parseDouble(quantity.group(1));
    }
    Matcher word = NAME.matcher(text).region(at, text.length());
    String name = word.lookingAt() ? word.group() : "";
    at += name.length();
    if (!skip('(')) {
      return Double.NaN;
    }
    List<Double> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (skip(','));
    return skip(')') && !arguments.contains(Double.NaN) ? call(name, arguments) : Double.NaN;
  }

  private static double call(String name, List<Double> arguments) {
    double x = arguments.get(0);
    double y = arguments.get(arguments.size() - 1);
    return switch (name.matches("min|max") ? name : name + "/" + arguments.size()) {
      case "/1", "calc/1" -> x;
      case "abs/1" -> Math.abs(x);
      case "ceil/1" -> Math.ceil(x);
      case "floor/1" -> Math.floor(x);
      case "sqrt/1" -> Math.sqrt(x);
      case "round/1", "roundTo/1" -> Math.floor(x + 0.5);
      case "roundTo/2" ->
          Double.isFinite(x) && Math.abs(y) <= 20
              ? BigDecimal.valueOf(x)
                  .setScale((int) y, x < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP)
                  .doubleValue()
              : Double.NaN;
      case "pow/2" -> StrictMath.pow(x, y);
      case "min" -> Collections.min(arguments);
      case "max" -> Collections.max(arguments);
      default -> Double.NaN;
    };
  }

  /** Passes over blanks, and then over the character if it comes next. */
  private boolean skip(char wanted) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }
}
