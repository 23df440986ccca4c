package dev.hueproof.format;

import dev.hueproof.theme.ProvenTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Text with placeholders. All of Hueproof's templates, in any language, use this syntax:
 *
 * <pre>
 * {{primary}}          a value, by its name
 * {{radius|px}}        a value, and a filter that says how to write it
 * {{radius|px +3}}     a filter with arguments, which spaces separate
 * </pre>
 *
 * <p>Filling a template never looks inside the values, so a user's text stays text even if it looks
 * like a placeholder. {@link RoleValues} fills a template from a theme, and defines the filters.
 */
public final class Template {
  private static final String OPEN = "{{";
  private static final String CLOSE = "}}";

  /**
   * What stands between one pair of double braces.
   *
   * @param filter empty if there is none
   */
  public record Placeholder(String name, String filter, List<String> arguments) {
    private static Placeholder parse(String text) {
      int bar = text.indexOf('|');
      if (bar < 0) {
        return new Placeholder(text, "", List.of());
      }
      List<String> words = List.of(text.substring(bar + 1).split(" ", -1));
      return new Placeholder(text.substring(0, bar), words.get(0), words.subList(1, words.size()));
    }
  }

  /** The text before each placeholder, and then the text after the last one. */
  private final List<String> literals = new ArrayList<>();

  private final List<Placeholder> placeholders = new ArrayList<>();

  private Template(String text) {
    int start = 0;
    for (int open = text.indexOf(OPEN); open >= 0; open = text.indexOf(OPEN, start)) {
      int close = text.indexOf(CLOSE, open);
      if (close < 0) {
        throw new IllegalStateException("a placeholder is not closed: " + text.substring(open));
      }
      literals.add(text.substring(start, open));
      placeholders.add(Placeholder.parse(text.substring(open + OPEN.length(), close)));
      start = close + CLOSE.length();
    }
    literals.add(text.substring(start));
  }

  /** Parses the text of a template. */
  public static Template of(String text) {
    return new Template(text);
  }

  /** Reads a template from a resource in the package of {@code owner}. */
  public static Template read(Class<?> owner, String resource) {
    return of(text(owner, resource));
  }

  /** Reads a resource in the package of {@code owner}, with line feeds on every system. */
  public static String text(Class<?> owner, String resource) {
    return ProvenTheme.read(Objects.requireNonNull(owner.getResource(resource), resource))
        .replace("\r\n", "\n");
  }

  /** The placeholders in the order of the text. */
  public List<Placeholder> placeholders() {
    return List.copyOf(placeholders);
  }

  /** Replaces each placeholder with the text that has its name. Plain text takes no filter. */
  public String fill(Map<String, String> values) {
    return fill(
        placeholder -> {
          String value = values.get(placeholder.name());
          if (value == null || !placeholder.filter().isEmpty()) {
            throw new IllegalStateException("there is no value for " + placeholder);
          }
          return value;
        });
  }

  String fill(Function<Placeholder, String> values) {
    StringBuilder out = new StringBuilder(literals.get(0));
    for (int i = 0; i < placeholders.size(); i++) {
      out.append(values.apply(placeholders.get(i))).append(literals.get(i + 1));
    }
    return out.toString();
  }
}
