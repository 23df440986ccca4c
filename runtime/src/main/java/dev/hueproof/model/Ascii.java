package dev.hueproof.model;

import java.util.HexFormat;

/** Escapes text to ASCII, which reads the same whatever charset a tool assumes. */
public final class Ascii {
  private Ascii() {}

  /** Writes each char below {@code lowest} or beyond ASCII as Java's four-digit escape. */
  public static String escapeJava(String text, char lowest) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < lowest || c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Writes each character beyond ASCII as a CSS escape, which works in names and in strings. */
  public static String escapeCss(String text) {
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
