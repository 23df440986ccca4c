package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates {@code @media} and {@code @supports} for a current browser on an sRGB screen. What
 * differs between such browsers, as a width does, is unknown, and a rule under it does not apply.
 */
final class Conditions {
  /** In this order, "and" is the lesser of two and "or" the greater. */
  private enum Truth {
    FALSE,
    UNKNOWN,
    TRUE;

    static Truth of(boolean value) {
      return value ? TRUE : FALSE;
    }

    Truth not() {
      return this == UNKNOWN ? UNKNOWN : of(this == FALSE);
    }
  }

  private static final Pattern VENDOR = Pattern.compile("(?<![\\w-])-(?:webkit|moz|ms|o|apple)-");
  private static final Pattern SUPPORTED =
      Pattern.compile(
          "--[^:]*:.*|display:(?:(?:inline-)?(?:flex|grid|block)|contents|flow-root)"
              + "|position:sticky|color-scheme:(?:light|dark|only|normal| )+"
              + "|background(?:-image)?:(?:linear|radial|conic)-gradient\\(.*"
              + "|(?:gap|inset|aspect-ratio|(?:min-|max-)?(?:width|height)):[\\d.]+(?:px|r?em|[dsl]?v[wh])?"
              + "|(?:backdrop-)?filter:blur\\(.*|container-type:(?:inline-)?size"
              + "|font-variation-settings:normal|color:(?:light-dark\\(.*|var\\(.*)");
  private static final Pattern COLOR = Pattern.compile("(?:[a-z-]*color|background):(.*)");

  private Conditions() {}

  /** Whether an at-rule's block applies. False for all but these two kinds. */
  static boolean holds(String atRule, Preferences preferences) {
    String text = atRule.toLowerCase(Locale.ROOT);
    try {
      if (text.startsWith("@supports")) {
        return condition(words(text.substring("@supports".length())), Conditions::supports)
            == Truth.TRUE;
      }
      return text.startsWith("@media")
          && CssText.split(text.substring("@media".length()), ',').stream()
              .anyMatch(query -> query(words(query), preferences) == Truth.TRUE);
    } catch (IllegalArgumentException e) {
      // A browser drops a condition that it cannot parse.
      return false;
    }
  }

  private static List<String> words(String text) {
    return CssText.split(text.replaceAll("\\)(?=[a-z])", ") "), ' ');
  }

  private static Truth query(List<String> words, Preferences preferences) {
    if (words.isEmpty()) {
      return Truth.TRUE;
    }
    List<String> rest = words.get(0).equals("only") ? words.subList(1, words.size()) : words;
    return condition(rest, feature -> media(feature, preferences));
  }

  private static Truth condition(List<String> words, Function<String, Truth> test) {
    if (words.size() > 1 && words.get(0).equals("not") && !words.get(1).equals("not")) {
      return condition(words.subList(1, words.size()), test).not();
    }
    if (words.size() > 2 && words.get(1).equals("and") && words.get(2).equals("not")) {
      String negated = "(" + String.join(" ", words.subList(2, words.size())) + ")";
      return condition(List.of(words.get(0), "and", negated), test);
    }
    if (words.size() % 2 == 0) {
      return Truth.UNKNOWN;
    }
    List<Truth> operands = new ArrayList<>();
    Set<String> operators = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      if (i % 2 == 0) {
        operands.add(operand(words.get(i), test));
      } else {
        operators.add(words.get(i));
      }
    }
    if (operators.equals(Set.of("or"))) {
      return Collections.max(operands);
    }
    return Set.of("and").containsAll(operators) ? Collections.min(operands) : Truth.UNKNOWN;
  }

  private static Truth operand(String word, Function<String, Truth> test) {
    if (!word.startsWith("(") || !word.endsWith(")")) {
      return test.apply(word);
    }
    String inside = word.substring(1, word.length() - 1).strip();
    return inside.startsWith("(") || inside.startsWith("not ") || inside.startsWith("selector(")
        ? condition(words(inside), test)
        : test.apply(inside.replaceFirst(" ?: ?", ":"));
  }

  private static Truth media(String feature, Preferences preferences) {
    return switch (feature) {
      case "all", "screen", "color", "prefers-color-scheme", "color-gamut:srgb" -> Truth.TRUE;
      case "print", "speech", "color-gamut:p3", "color-gamut:rec2020" -> Truth.FALSE;
      case "prefers-color-scheme:dark" -> Truth.of(preferences.isDark());
      case "prefers-color-scheme:light" -> Truth.of(!preferences.isDark());
      case "prefers-contrast", "prefers-contrast:more" -> Truth.of(preferences.moreContrast());
      case "prefers-contrast:no-preference" -> Truth.of(!preferences.moreContrast());
      default ->
          feature.matches("(prefers-reduced-\\w+|prefers-contrast|forced-colors|dynamic-range).*")
              ? Truth.of(feature.matches(".*:(no-preference|none|standard)"))
              : Truth.UNKNOWN;
    };
  }

  private static Truth supports(String feature) {
    if (VENDOR.matcher(feature).find()) {
      return Truth.UNKNOWN;
    }
    Matcher color = COLOR.matcher(feature);
    boolean isKnown =
        SUPPORTED.matcher(feature).matches()
            || (color.matches() && isColor(color.group(1)))
            || (feature.startsWith("selector(")
                && Selector.arguments(feature).stream().allMatch(PageMatcher::isValid));
    return isKnown ? Truth.TRUE : Truth.UNKNOWN;
  }

  private static boolean isColor(String text) {
    try {
      ColorMix.parse(text);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
