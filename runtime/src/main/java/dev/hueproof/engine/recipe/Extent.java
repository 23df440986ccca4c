package dev.hueproof.engine.recipe;

import dev.hueproof.text.CssText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The least and the most that a CSS length or number can be, in any viewport.
 *
 * @param isLength whether the bounds are pixels rather than plain numbers
 */
record Extent(double least, double most, boolean isLength) {
  /** The font size of a page that sets none. */
  static final double DEFAULT_FONT = 16;

  private static final int DEEPEST = 16;
  private static final double WIDEST_VIEWPORT = 7680;
  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]?\\d+)?)([a-z%]*)");
  private static final Pattern FUNCTION = Pattern.compile("(calc|min|max|clamp|)\\((.*)\\)");
  private static final Pattern VIEWPORT_UNIT = Pattern.compile("([sld]?v|cq)(w|h|i|b|min|max)");
  private static final Map<String, Double> PIXELS =
      Map.of(
          "px",
          1.0,
          "rem",
          DEFAULT_FONT,
          "pt",
          96 / 72.0,
          "pc",
          16.0,
          "in",
          96.0,
          "cm",
          96 / 2.54,
          "mm",
          96 / 25.4,
          "q",
          96 / 101.6);

  /** A length in a box, where a percentage is a share of something unknown. */
  static Optional<Extent> length(String css) {
    return css.contains("%") ? Optional.empty() : length(css, DEFAULT_FONT);
  }

  /** A length in which {@code 1em} and {@code 100%} are so many pixels. */
  static Optional<Extent> length(String css, double em) {
    return read(css, em).filter(found -> found.isLength || css.matches("[+-]?[0.]+"));
  }

  /** A number, or a percentage as a share of 1. */
  static Optional<Extent> factor(String css) {
    return css.matches("[\\d.]+%") ? read(css, 1) : read(css, 1).filter(found -> !found.isLength);
  }

  /** The furthest that it can be from zero. */
  double magnitude() {
    return Math.max(Math.abs(least), Math.abs(most));
  }

  private static Optional<Extent> read(String css, double em) {
    try {
      return Optional.of(term(css, em, 0)).filter(found -> Double.isFinite(found.magnitude()));
    } catch (IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }

  private static Extent term(String css, double em, int depth) {
    Matcher quantity = QUANTITY.matcher(css);
    if (quantity.matches()) {
      return unit(quantity.group(2), em).times(number(Double.parseDouble(quantity.group(1))));
    }
    Matcher function = FUNCTION.matcher(css);
    require(function.matches() && depth < DEEPEST && (depth > 0 || !css.startsWith("(")));
    List<Extent> arguments =
        CssText.split(function.group(2), ',').stream().map(sum -> sum(sum, em, depth + 1)).toList();
    String name = function.group(1);
    if (name.equals("min") || name.equals("max")) {
      BinaryOperator<Double> pick = name.equals("min") ? Math::min : Math::max;
      return arguments.stream().reduce((a, b) -> a.with(b, pick)).orElseThrow();
    }
    require(arguments.size() == (name.equals("clamp") ? 3 : 1));
    return arguments.size() == 1
        ? arguments.get(0)
        : arguments.get(1).with(arguments.get(2), Math::min).with(arguments.get(0), Math::max);
  }

  private static Extent sum(String css, double em, int depth) {
    List<String> words = CssText.split(css, ' ');
    for (int i = words.size() - 2; i > 0; i--) {
      if (words.get(i).equals("+") || words.get(i).equals("-")) {
        Extent last = product(String.join(" ", words.subList(i + 1, words.size())), em, depth);
        return sum(String.join(" ", words.subList(0, i)), em, depth + 1)
            .with(last.times(number(words.get(i).equals("+") ? 1 : -1)), Double::sum);
      }
    }
    return product(css, em, depth);
  }

  private static Extent product(String css, double em, int depth) {
    require(depth < DEEPEST);
    Extent product = number(1);
    for (String factor : CssText.split(css, '*')) {
      List<String> fraction = CssText.split(factor, '/');
      product = product.times(term(fraction.get(0), em, depth));
      for (String text : fraction.subList(1, fraction.size())) {
        Extent divisor = term(text, em, depth);
        require(!divisor.isLength);
        product = product.times(number(1 / divisor.least));
      }
    }
    return product;
  }

  private static Extent unit(String unit, double em) {
    if (VIEWPORT_UNIT.matcher(unit).matches()) {
      return new Extent(0, WIDEST_VIEWPORT / 100, true);
    }
    return switch (unit) {
      case "" -> number(1);
      case "em" -> new Extent(em, em, true);
      case "%" -> new Extent(em / 100, em / 100, true);
      case "ch", "ex" -> new Extent(em / 3, em, true);
      default -> {
        double pixels = PIXELS.getOrDefault(unit, Double.NaN);
        yield new Extent(pixels, pixels, true);
      }
    };
  }

  private static Extent number(double value) {
    return new Extent(value, value, false);
  }

  /** One of the two is a plain number, whose bounds are equal. */
  private Extent times(Extent other) {
    require(!isLength || !other.isLength);
    double a = least * other.least;
    double b = most * other.most;
    return new Extent(Math.min(a, b), Math.max(a, b), isLength || other.isLength);
  }

  private Extent with(Extent other, BinaryOperator<Double> rising) {
    require(isLength == other.isLength);
    return new Extent(rising.apply(least, other.least), rising.apply(most, other.most), isLength);
  }

  private static void require(boolean readable) {
    if (!readable) {
      throw new IllegalArgumentException("not a length or a number");
    }
  }
}
