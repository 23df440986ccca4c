package dev.hueproof.syntax;

import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value, and how it was made from others.
 *
 * @param css with {@code {name}} where it refers to a token
 * @param alias the token that it refers to, if the whole value is one reference to a token of the
 *     same type
 * @param parts the parts of a composite value, in order. A text style has its family, size, weight,
 *     line height and letter spacing. A shadow has its layers, and each layer its colour, x, y,
 *     blur and spread. A border has its colour, width and line. A transition has its duration,
 *     easing and delay. A gradient has its colours.
 */
public record Term(Object value, String css, @Nullable String alias, List<Term> parts) {
  /** Finds each reference in {@link #css}, where strings have their braces escaped. */
  public static final Pattern REFERENCE = Pattern.compile("\\{([^{}]+)}");

  /** A value that refers to nothing. */
  public static Term of(Object value) {
    return new Term(value, ValueType.css(value), null, List.of());
  }

  /** A reference to a token. */
  public static Term reference(String token, Object value) {
    return new Term(value, "{" + token + "}", token, List.of());
  }

  /** The names between braces in a text, outside its strings. */
  public static List<String> references(String text) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        i = CssText.endOfString(text, i);
      } else if (c == '{') {
        int end = text.indexOf('}', i);
        if (end < 0) {
          break;
        }
        names.add(text.substring(i + 1, end).strip());
        i = end;
      }
    }
    return names;
  }

  /** The same text with a value of another type, such as a number that serves as a weight. */
  Term as(Object converted) {
    return new Term(converted, css, null, List.of());
  }
}
