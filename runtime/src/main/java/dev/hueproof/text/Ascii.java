package dev.hueproof.text;

import java.util.HexFormat;

/** Escapes text to ASCII, which reads the same whatever charset a tool assumes. */
public final class Ascii {
  private Ascii() {}

  /** Writes each char below {@code lowest} or beyond ASCII as Java's four-digit escape. */
  public static String escapeJava(String text, char lowest) {
    char[] chars = text.toCharArray();
    int plain = plainChars(chars, lowest);
    if (plain == chars.length) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length()).append(chars, 0, plain);
    for (int i = plain; i < chars.length; i++) {
      if (chars[i] < lowest || chars[i] > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(chars[i]));
      } else {
        out.append(chars[i]);
      }
    }
    return out.toString();
  }

  /** Nearly every text is plain throughout, and this loop is quick even before it is compiled. */
  private static int plainChars(char[] chars, char lowest) {
    int count = 0;
    while (count < chars.length && chars[count] >= lowest && chars[count] <= '~') {
      count++;
    }
    return count;
  }

  /** Writes each character beyond ASCII as a CSS escape, which works in names and in strings. */
  public static String escapeCss(String text) {
    if (plainChars(text.toCharArray(), '\0') == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (c > '~') {
        out.append('\\').append(Integer.toHexString(c)).append(' ');
      } else {
        out.append((char) c);
      }
      i += Character.charCount(c);
    }
    return out.toString();
  }
}
