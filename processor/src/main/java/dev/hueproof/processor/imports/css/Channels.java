package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads bare channels such as {@code 200 50 40} as a colour. The function that the stylesheet wraps
 * them in gives their space. If it never does, their form tells HSL from RGB.
 */
final class Channels {
  private static final String FUNCTION =
      "(?i)(?<![\\w-])(hsl|rgb|hwb|oklch|oklab|lch|lab)a?\\(\\s*";
  private static final Pattern USE =
      Pattern.compile(FUNCTION + "var\\(\\s*(--[^\\s,()]+)\\s*(?:,[^()]*)?\\)\\s*[,/)]");
  private static final Pattern ALIAS = Pattern.compile("(?i)var\\(\\s*(--[^\\s,()]+)\\s*\\)");
  private static final Pattern WRAPPED =
      Pattern.compile(FUNCTION + "\\{([^{}]+)}\\s*(?:[,/]\\s*([\\d.]+%?)\\s*)?\\)");
  private static final String ALPHA = "(\\s*/\\s*[\\d.]+%?)?";
  private static final Pattern THREE =
      Pattern.compile("(?i)-?[\\d.]+(%|deg)?([\\s,]+-?[\\d.]+(%|deg)?){2}" + ALPHA);
  private static final Pattern HSL =
      Pattern.compile("(?i)[\\d.]+(deg)?[\\s,]+[\\d.]+%[\\s,]+[\\d.]+%" + ALPHA);
  private static final Pattern RGB =
      Pattern.compile("\\d{1,3}[\\s,]+\\d{1,3}[\\s,]+\\d{1,3}" + ALPHA);

  private final Map<String, String> functions = new HashMap<>();

  Channels(List<CssDeclaration> uses) {
    Map<String, List<String>> targets = new HashMap<>();
    Deque<String> found = new ArrayDeque<>();
    for (CssDeclaration each : uses) {
      for (Matcher use = USE.matcher(each.value()); use.find(); ) {
        if (functions.putIfAbsent(use.group(2), use.group(1).toLowerCase(Locale.ROOT)) == null) {
          found.add(use.group(2));
        }
      }
      Matcher alias = ALIAS.matcher(each.value());
      if (alias.matches()) {
        targets.computeIfAbsent(each.property(), any -> new ArrayList<>()).add(alias.group(1));
      }
    }
    // What an alias stands for is in the alias's space.
    while (!found.isEmpty()) {
      String alias = found.remove();
      for (String target : targets.getOrDefault(alias, List.of())) {
        if (functions.putIfAbsent(target, functions.getOrDefault(alias, "")) == null) {
          found.add(target);
        }
      }
    }
  }

  /** The function that a property's value belongs in. Empty if the value is not bare channels. */
  String function(String property, String value) {
    String byForm =
        HSL.matcher(value).matches() ? "hsl" : RGB.matcher(value).matches() ? "rgb" : "";
    return THREE.matcher(value).matches() ? functions.getOrDefault(property, byForm) : "";
  }

  /** The value as a colour if it is bare channels, and otherwise as it is. */
  String wrap(String property, String value) {
    String function = function(property, value);
    return function.isEmpty() ? value : function + "(" + value + ")";
  }

  /**
   * Turns {@code hsl({x})} into a reference to x, where the token x is that very colour.
   *
   * @param values gives a property's value
   */
  String unwrap(String text, Function<String, Optional<String>> values) {
    return WRAPPED
        .matcher(text)
        .replaceAll(
            color -> {
              String property = "--" + color.group(2);
              boolean isSame =
                  values
                      .apply(property)
                      .map(value -> function(property, value).equalsIgnoreCase(color.group(1)))
                      .orElse(true);
              return !isSame ? "$0" : color.group(3) == null ? "{$2}" : "alpha({$2}, $3)";
            });
  }
}
