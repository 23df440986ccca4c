package dev.hueproof.processor.css.color;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a colour of <a href="https://www.w3.org/TR/css-color-5/">CSS Color 5</a>. */
public final class ColorExpression {
  /** The most brackets that may be open at once. */
  public static final int DEEPEST = 32;

  /** Why a colour with more is refused. */
  public static final String TOO_DEEP = "it nests more than " + DEEPEST + " deep";

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cf}]++");

  /** A colour of a mix, and its share from 0 to 1, which is NaN if none is stated. */
  private record Ingredient(SpacedColor color, double share) {}

  private ColorExpression() {}

  /**
   * Reads a colour that has no {@code var()}.
   *
   * @throws IllegalArgumentException saying why it cannot
   */
  public static SpacedColor parse(String source) {
    if (!source.contains("(")) {
      return SpacedColor.of(Rgba.parse(source));
    }
    // Text pasted from a stylesheet or a document brings odd blanks and a semicolon along.
    String text = BLANKS.matcher(source).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    List<Term> terms =
        TermReader.read(text.replaceFirst(";$", "").replaceFirst("^(\\w+) \\(", "$1("));
    if (terms.size() != 1) {
      throw new IllegalArgumentException(Quotes.quote(source) + " is not one colour");
    }
    return of(terms.get(0));
  }

  static SpacedColor of(Term term) {
    if (term instanceof Term.Call call) {
      return call.name().equals("color-mix") ? mix(call.arguments()) : ColorFunction.read(call);
    }
    return SpacedColor.of(Rgba.parse(term.text()));
  }

  private static SpacedColor mix(List<List<Term>> arguments) {
    List<Term> head = arguments.get(0);
    boolean statesSpace = !head.isEmpty() && head.get(0).is("in");
    if (arguments.size() != (statesSpace ? 3 : 2)) {
      throw new IllegalArgumentException("color-mix() takes a space and two colours");
    }
    Interpolation method = statesSpace ? Interpolation.read(head) : Interpolation.DEFAULT;
    Ingredient first = ingredient(arguments.get(arguments.size() - 2));
    Ingredient second = ingredient(arguments.get(arguments.size() - 1));
    double rest = Double.isNaN(second.share) ? 0.5 : 1 - second.share;
    double a = Double.isNaN(first.share) ? rest : first.share;
    double b = Double.isNaN(second.share) ? 1 - a : second.share;
    double share = a + b == 0 ? 0.5 : b / (a + b);
    return method.between(first.color, second.color, share, Math.min(1, a + b));
  }

  private static Ingredient ingredient(List<Term> terms) {
    List<Term> colors = terms.stream().filter(term -> !Calculation.isAmount(term)).toList();
    if (colors.size() != 1 || terms.size() > 2) {
      throw new IllegalArgumentException(
          "each part of color-mix() is one colour, with or without a percentage");
    }
    double share =
        terms.stream()
            .filter(Calculation::isAmount)
            .mapToDouble(ColorExpression::share)
            .findFirst()
            .orElse(Double.NaN);
    return new Ingredient(of(colors.get(0)), share);
  }

  private static double share(Term term) {
    Amount amount = new Calculation(Map.of()).of(term);
    double share = Math.max(0, Math.min(100, amount.value()));
    // CSS clamps the result of a calculation, but refuses a plain number that is out of range.
    if (!amount.isPercentage() || (term instanceof Term.Quantity && share != amount.value())) {
      throw new IllegalArgumentException("the shares of color-mix() are from 0% to 100%");
    }
    return share / 100;
  }
}
