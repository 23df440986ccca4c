package dev.hueproof.define;

import dev.hueproof.color.Harmony;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.ColorFunction;
import dev.hueproof.model.definition.ColorFunction.Argument;
import dev.hueproof.model.definition.NamedHue;
import dev.hueproof.model.source.Limits;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads {@code #2f6bff}, {@code {brand}} and {@code mix({brand}, white, 20%)}. */
public final class ExpressionParser {
  private static final List<String> CSS_FUNCTIONS =
      List.of("rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "oklch", "color");

  private ExpressionParser() {}

  /** Throws an {@link IllegalArgumentException} that says what is wrong. */
  public static ColorExpression parse(String text) {
    return parse(text.strip(), 0);
  }

  private static ColorExpression parse(String text, int depth) {
    if (depth > Limits.NESTING) {
      throw new IllegalArgumentException("functions nest more than " + Limits.NESTING + " deep");
    }
    if (text.startsWith("{")) {
      if (text.indexOf('}') != text.length() - 1 || text.length() == 2) {
        throw new IllegalArgumentException(
            Quotes.excerpt(text) + " is not a reference. Write one as {brand}");
      }
      return new ColorExpression.Reference(text.substring(1, text.length() - 1).strip());
    }
    int open = text.indexOf('(');
    String name = text.substring(0, Math.max(0, open)).strip().toLowerCase(Locale.ROOT);
    if (open < 0 || CSS_FUNCTIONS.contains(name)) {
      return new ColorExpression.Literal(Rgba.parse(text));
    }
    for (ColorFunction function : ColorFunction.values()) {
      if (function.id().equals(name)) {
        return call(function, arguments(name, text.substring(open + 1)), depth);
      }
    }
    List<String> known = new ArrayList<>(CSS_FUNCTIONS);
    Arrays.stream(ColorFunction.values()).forEach(function -> known.add(function.id()));
    throw new IllegalArgumentException(
        "there is no colour function " + Quotes.quote(name) + "." + Spelling.hint(name, known));
  }

  /** Splits at the commas that no inner bracket holds. */
  private static List<String> arguments(String function, String rest) {
    List<String> arguments = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      if (depth == 0 && (c == ',' || c == ')')) {
        arguments.add(rest.substring(start, i).strip());
        start = i + 1;
        if (c == ')' && start < rest.length()) {
          throw new IllegalArgumentException(
              Quotes.quote(rest.substring(start).strip())
                  + " follows the end of "
                  + function
                  + "()");
        } else if (c == ')') {
          return arguments;
        }
      } else if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
      }
    }
    throw new IllegalArgumentException("the closing ) of " + function + "() is missing");
  }

  private static ColorExpression call(ColorFunction function, List<String> arguments, int depth) {
    boolean hasLast =
        function.argument != Argument.NONE
            && (Double.isNaN(function.fallback) || arguments.size() > function.mostColors);
    int count = arguments.size() - (hasLast ? 1 : 0);
    if (count < function.fewestColors || count > function.mostColors) {
      throw misuse(function, "it has " + arguments.size() + " arguments");
    }
    List<ColorExpression> colors =
        arguments.subList(0, count).stream().map(text -> parse(text, depth + 1)).toList();
    if (!hasLast) {
      return new ColorExpression.Call(function, colors, function.fallback, "");
    }
    String last = arguments.get(count).toLowerCase(Locale.ROOT);
    return switch (function.argument) {
      case STATUS -> new ColorExpression.Call(function, colors, 0, hue(last, NamedHue.STATUSES));
      case HUE_NAME -> new ColorExpression.Call(function, colors, 0, hue(last, NamedHue.SPECTRUM));
      default -> new ColorExpression.Call(function, colors, amount(function, last), "");
    };
  }

  private static String hue(String name, List<NamedHue> table) {
    List<String> known = table.stream().map(NamedHue::name).toList();
    if (!known.contains(name)) {
      throw new IllegalArgumentException(
          "there is no hue " + Quotes.quote(name) + "." + Spelling.hint(name, known));
    }
    return name;
  }

  private static double amount(ColorFunction function, String text) {
    String unit = function.argument == Argument.ANGLE ? "deg" : "%";
    boolean hasUnit = text.endsWith(unit);
    String digits = hasUnit ? text.substring(0, text.length() - unit.length()).strip() : text;
    double value =
        digits.matches("[+-]?\\d{0,9}\\.?\\d++") ? Double.parseDouble(digits) : Double.NaN;
    double amount = hasUnit && unit.equals("%") ? value / 100 : value;
    boolean valid =
        switch (function.argument) {
          case SHARE -> amount >= 0 && amount <= 1;
          case SIGNED_SHARE -> Math.abs(amount) <= 1;
          case COMPANION -> amount % 1 == 0 && amount >= 1 && amount <= companions(function);
          default -> Double.isFinite(amount);
        };
    if (!valid) {
      throw misuse(function, "it has " + Quotes.quote(text));
    }
    return amount;
  }

  private static int companions(ColorFunction function) {
    return Harmony.valueOf(function.name()).of(Rgba.BLACK).size();
  }

  private static IllegalArgumentException misuse(ColorFunction function, String found) {
    String colors =
        switch (function.mostColors) {
          case 1 -> "a colour";
          case 2 -> "two colours";
          default -> "1 to " + function.mostColors + " colours";
        };
    String last =
        switch (function.argument) {
          case NONE -> "";
          case SHARE -> " and an amount from 0 to 1 (or 0% to 100%)";
          case SIGNED_SHARE -> " and an amount from -1 to 1 (or -100% to 100%)";
          case ANGLE -> " and an angle in degrees";
          case COMPANION -> " and the number of a companion, up to " + companions(function);
          case STATUS -> " and success, warning, danger or info";
          case HUE_NAME -> " and the name of a hue";
        };
    return new IllegalArgumentException(
        function.id() + "() takes " + colors + last + ", but " + found);
  }
}
