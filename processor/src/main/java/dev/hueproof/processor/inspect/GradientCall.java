package dev.hueproof.processor.inspect;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.css.color.GradientStops;
import dev.hueproof.processor.css.color.SpacedColor;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A gradient in a stylesheet. Unless it states a space, it blends in OKLab if one of its colours is
 * <i>modern</i>, and otherwise in sRGB. Every colour is modern but hex, a name, and an {@code
 * rgb()}, {@code hsl()} or {@code hwb()} that is not relative.
 */
final class GradientCall {
  static final String MODERN_METHOD = "in oklab";
  static final Pattern MODERN =
      Pattern.compile(
          "(?i)(?<![\\w-])(?:(?:(?:ok)?l(?:ab|ch)|color(?:-mix)?)\\(|\\w++\\(\\s*+from\\b(?!\\s*+[\\d.+-]))");

  private static final Pattern METHOD =
      Pattern.compile("(?i)(?<![\\w-])in\\s++[\\w-]++(?:\\s++\\w++\\s++hue\\b)?");

  /** The start of a direction, a shape or a position. */
  private static final Pattern GEOMETRY =
      Pattern.compile(
          "(?i)[\\d.+-]|(?:to|at|in|from|top|right|bottom|left|center|circle|ellipse|closest"
              + "|farthest|cover|contain|calc|min|max|clamp)\\b");

  private final List<String> arguments;
  private final ConstantVariables variables;

  /**
   * @param body what stands between the brackets, without comments
   */
  GradientCall(String body, ConstantVariables variables) {
    this.arguments = CssText.split(body, ',');
    this.variables = variables;
  }

  /** Whether a modern colour is written in the gradient itself. */
  boolean hasModernLiteral() {
    return arguments.stream().anyMatch(MODERN.asPredicate());
  }

  /** Whether a variable gives it a modern colour, in some mode or place. */
  boolean mayHaveModernVariable() {
    return variables.values(reachedVariables()).stream().anyMatch(MODERN.asPredicate());
  }

  /** Whether a variable gives it a modern colour everywhere. */
  boolean hasModernVariable() {
    return arguments.stream().anyMatch(each -> variables.alwaysHas(each, MODERN.asPredicate()));
  }

  Set<String> reachedVariables() {
    return variables.reachedFrom(String.join(",", arguments));
  }

  /** Whether it states its space, itself or through a variable. */
  boolean statesMethod() {
    return hasMethod(arguments.get(0)) || hasMethodInVariable();
  }

  /**
   * What to put after the opening bracket to make it blend in OKLab. Empty if the first argument
   * may be either a direction or a stop.
   */
  String methodToInsert() {
    String first = arguments.get(0);
    return isGeometry(first) ? MODERN_METHOD + " " : isColor(first) ? MODERN_METHOD + ", " : "";
  }

  /** The direction or shape without the space, and then a comma. Empty if there is none. */
  String geometry() {
    String first = arguments.get(0);
    String rest = isGeometry(first) ? METHOD.matcher(first).replaceFirst("").strip() : "";
    return rest.isEmpty() ? "" : rest + ", ";
  }

  /** The stops, with the variables of their colours replaced. Those of positions stay. */
  String stops(List<String> context) {
    List<String> stops = new ArrayList<>();
    for (String stop : arguments.subList(isGeometry(arguments.get(0)) ? 1 : 0, arguments.size())) {
      List<String> words = new ArrayList<>(words(stop));
      words.replaceAll(word -> isGeometry(word) ? word : variables.expand(word, context));
      stops.add(String.join(" ", words));
    }
    return String.join(", ", stops);
  }

  /**
   * Reads the blend.
   *
   * @throws IllegalArgumentException if it is not the same in every mode and place
   */
  GradientStops blend(List<String> context, Function<SpacedColor, Rgba> toHex) {
    if (hasMethodInVariable()) {
      throw new IllegalArgumentException("a variable gives its colour space");
    }
    Matcher stated = METHOD.matcher(outermost(arguments.get(0)));
    return new GradientStops(stated.find() ? stated.group() : MODERN_METHOD, stops(context), toHex);
  }

  /** The modern colours among stops that have no {@code var()} in their colours. */
  static List<String> modernColors(String stops) {
    return CssText.split(stops, ',').stream()
        .flatMap(stop -> words(stop).stream())
        .filter(word -> MODERN.matcher(word).lookingAt())
        .toList();
  }

  private boolean hasMethodInVariable() {
    return variables.values(variables.reachedFrom(arguments.get(0))).stream()
        .anyMatch(GradientCall::hasMethod);
  }

  private boolean isGeometry(String text) {
    return startsAlways(text, word -> GEOMETRY.matcher(word).lookingAt());
  }

  private boolean isColor(String text) {
    return startsAlways(text, word -> !GEOMETRY.matcher(word).lookingAt());
  }

  private boolean startsAlways(String text, Predicate<String> test) {
    List<String> starts = variables.firstWords(text);
    return !starts.isEmpty() && starts.stream().allMatch(test);
  }

  private static boolean hasMethod(String text) {
    return METHOD.matcher(outermost(text)).find();
  }

  /** Leaves out the functions, since the space of a mix is not the gradient's. */
  private static String outermost(String text) {
    return String.join(" ", words(text).stream().filter(word -> !word.contains("(")).toList());
  }

  private static List<String> words(String text) {
    // Minifiers drop the blank after a function.
    return CssText.split(text.replaceAll("\\)(?=[^\\s,)])", ") "), ' ');
  }
}
