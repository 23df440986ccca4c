package dev.hueproof.processor.imports.css;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * What the reader's system asks for.
 *
 * @param scheme {@code light} or {@code dark}; empty if it is left open, which counts as light
 */
record Preferences(String scheme, boolean moreContrast) {
  static final String LIGHT = "light";
  static final String DARK = "dark";
  static final Preferences NONE = new Preferences("", false);

  boolean isDark() {
    return scheme.equals(DARK);
  }

  /** Empty if they ask for different schemes. */
  Optional<Preferences> and(Preferences other) {
    return scheme.isEmpty() || other.scheme.isEmpty() || scheme.equals(other.scheme)
        ? Optional.of(
            new Preferences(
                scheme.isEmpty() ? other.scheme : scheme, moreContrast || other.moreContrast))
        : Optional.empty();
  }

  /** The least that makes all the at-rules hold. Empty if no preference does. */
  static Optional<Preferences> satisfying(List<String> atRules) {
    boolean namesScheme =
        atRules.stream().anyMatch(each -> each.toLowerCase(Locale.ROOT).contains("color-scheme"));
    String light = namesScheme ? LIGHT : "";
    return Stream.of(
            new Preferences(light, false),
            new Preferences(DARK, false),
            new Preferences(light, true),
            new Preferences(DARK, true))
        .filter(each -> atRules.stream().allMatch(rule -> Conditions.holds(rule, each)))
        .findFirst();
  }

  /** As an at-rule. Empty if nothing is asked for. */
  String css() {
    StringJoiner query = new StringJoiner(" and ", "@media ", "").setEmptyValue("");
    if (!scheme.isEmpty()) {
      query.add("(prefers-color-scheme: " + scheme + ")");
    }
    if (moreContrast) {
      query.add("(prefers-contrast: more)");
    }
    return query.toString();
  }
}
