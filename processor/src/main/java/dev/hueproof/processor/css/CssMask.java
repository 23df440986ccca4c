package dev.hueproof.processor.css;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hides what is not code in a stylesheet, so that a plain search finds only what is. */
public final class CssMask {
  private static final Pattern BARE_URL = Pattern.compile("(?i)url\\(\\s*+(?![\"'])");

  private CssMask() {}

  /**
   * The text with blanks for its comments, and underscores for its strings, URLs and escapes. Every
   * offset and line end stays. It accepts any text.
   *
   * @param lineComments whether {@code //} starts a comment, as in Sass and Less
   */
  public static String of(String text, boolean lineComments) {
    char[] masked = text.toCharArray();
    Matcher url = BARE_URL.matcher(text);
    for (int at = 0; at < masked.length; ) {
      char c = masked[at];
      int end = at;
      if (text.startsWith("/*", at)) {
        end = after(text, "*/", at + 2);
      } else if (lineComments && text.startsWith("//", at)) {
        end = endOfRun(text, at, '\n');
      } else if (c == '"' || c == '\'') {
        end = endOfRun(text, at, c);
      } else if (c == '\\') {
        end = Math.min(at + 2, masked.length);
      } else if ((c == 'u' || c == 'U') && url.region(at, masked.length).lookingAt()) {
        end = after(text, ")", at);
      }
      for (int i = at; i < end; i++) {
        masked[i] = endsLine(masked[i]) ? masked[i] : c == '/' ? ' ' : '_';
      }
      at = Math.max(end, at + 1);
    }
    return new String(masked);
  }

  /** The items of a list, not trimmed. Text with a bracket that closes nothing is one item. */
  public static List<String> splitAtCommas(String text) {
    if (!text.contains(",")) {
      return List.of(text);
    }
    // An address is masked with its brackets, so those that remain are in pairs.
    String code = of(text, false);
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth < 0) {
        return List.of(text);
      }
      if (c == ',' && depth == 0) {
        items.add(text.substring(start, at));
        start = at + 1;
      }
    }
    items.add(text.substring(start));
    return items;
  }

  private static int after(String text, String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }

  /** The offset after the closing character, or after the line's end if that comes first. */
  private static int endOfRun(String text, int start, char closing) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != closing && !endsLine(text.charAt(at))) {
      boolean escapes = closing != '\n' && text.charAt(at) == '\\';
      at += !escapes ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
    }
    return Math.min(at + 1, text.length());
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }
}
