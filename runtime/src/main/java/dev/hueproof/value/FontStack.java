package dev.hueproof.value;

import dev.hueproof.text.CssText;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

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
    if (families.isEmpty() || families.stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("a font family has no name");
    }
    if (families.stream().anyMatch(name -> name.contains("{") || name.contains("}"))) {
      throw new IllegalArgumentException(
          "a font's name cannot hold braces, which DTCG reads as a reference");
    }
  }

  @Override
  public String toString() {
    return families.stream()
        .map(
            family ->
                GENERIC.contains(family.toLowerCase(Locale.ROOT)) ? family : CssText.quote(family))
        .collect(Collectors.joining(", "));
  }
}
