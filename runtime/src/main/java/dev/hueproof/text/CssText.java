package dev.hueproof.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lexical rules that every CSS value shares. */
public final class CssText {
  private static final int DECIMALS = 6;
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:([0-9a-fA-F]{1,6})\\s?|(.))", Pattern.DOTALL);

  private CssText() {}

  /** Six decimals at most, no exponent, and the same digits on every JDK. */
  public static String number(double value) {
    return number(value, DECIMALS);
  }

  /** Like {@link #number(double)}, with this many decimals at most. */
  public static String number(double value, int decimals) {
    return round(value, decimals).stripTrailingZeros().toPlainString();
  }

  /** Expanding a double exactly is slow, and matters only if it is huge or close to a tie. */
  private static BigDecimal round(double value, int decimals) {
    double scaled = value;
    for (int i = 0; i < decimals; i++) {
      scaled *= 10;
    }
    long nearest = Math.round(scaled);
    return decimals >= 0 && Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.49
        ? BigDecimal.valueOf(nearest, decimals)
        : new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }

  /**
   * Rounds to what {@link #number(double)} prints, so that a value survives being written and read.
   *
   * @throws IllegalArgumentException if it is not a number of a sane size
   */
  public static double tidy(double value) {
    if (!(Math.abs(value) < 1e12)) {
      throw new IllegalArgumentException("a number is too large, or divided by zero");
    }
    return Double.parseDouble(number(value));
  }

  /**
   * Splits where no bracket or quote is open, and strips the parts. A space splits at any run of
   * blanks.
   *
   * @throws IllegalArgumentException if a bracket or quote is left open
   */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        i = endOfString(text, i);
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0 && --depth < 0) {
        throw new IllegalArgumentException("a " + c + " closes nothing");
      } else if (depth == 0 && (separator == ' ' ? Character.isWhitespace(c) : c == separator)) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (depth > 0) {
      throw new IllegalArgumentException("a closing bracket is missing");
    }
    parts.add(text.substring(start).strip());
    parts.removeIf(part -> separator == ' ' && part.isEmpty());
    return List.copyOf(parts);
  }

  /** The index of the quote that closes the one at {@code open}. */
  public static int endOfString(String text, int open) {
    for (int i = open + 1; i < text.length(); i++) {
      if (text.charAt(i) == '\\') {
        i++;
      } else if (text.charAt(i) == text.charAt(open)) {
        return i;
      }
    }
    throw new IllegalArgumentException("a closing quote is missing");
  }

  /** A string in which nothing can end a string, a comment, a rule or a style element. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c <= '~' && (Character.isLetterOrDigit(c) || " -_.".indexOf(c) >= 0)) {
        out.append((char) c);
      } else {
        out.append('\\').append(Integer.toHexString(c)).append(' ');
      }
    }
    return out.append('"').toString();
  }

  /** Replaces each backslash escape with its character. */
  public static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              if (escape.group(1) == null) {
                return Matcher.quoteReplacement(escape.group(2));
              }
              int c = Integer.parseInt(escape.group(1), 16);
              return Matcher.quoteReplacement(
                  Character.toString(Character.isValidCodePoint(c) ? c : 0xfffd));
            });
  }
}
