package dev.hueproof.value;

import dev.hueproof.text.CssText;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** Font families in order of preference, by their plain names. */
public record FontStack(List<String> families) {
  /** The names that CSS takes as keywords, and only without quotes. */
  private static final Set<String> GENERIC =
      Set.of(
          "serif",
          "sans-serif",
          "monospace",
          "cursive",
          "fantasy",
          "math",
          "emoji",
          "system-ui",
          "ui-serif",
          "ui-sans-serif",
          "ui-monospace",
          "ui-rounded",
          "-apple-system");

  /** Refuses an empty list or name, and a name with braces. */
  public FontStack {
    families = List.copyOf(families);
    if (families.isEmpty() || any(families, String::isBlank)) {
      throw new IllegalArgumentException("a font family has no name");
    }
    if (any(families, name -> name.contains("{") || name.contains("}"))) {
      throw new IllegalArgumentException(
          "a font's name cannot hold braces, which DTCG reads as a reference");
    }
  }

  @Override
  public String toString() {
    StringJoiner css = new StringJoiner(", ");
    for (String family : families) {
      css.add(GENERIC.contains(family.toLowerCase(Locale.ROOT)) ? family : CssText.quote(family));
    }
    return css.toString();
  }

  private static boolean any(List<String> families, Predicate<String> test) {
    for (String family : families) {
      if (test.test(family)) {
        return true;
      }
    }
    return false;
  }
}
