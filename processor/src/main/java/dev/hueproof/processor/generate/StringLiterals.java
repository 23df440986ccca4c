package dev.hueproof.processor.generate;

import java.util.ArrayList;
import java.util.List;

/** Writes text as Java string literals. {@link SourceFile} later escapes what is not ASCII. */
final class StringLiterals {
  /** A string constant holds 65,535 bytes, and a char takes up to three. */
  private static final int CHARS_PER_LITERAL = 20_000;

  private StringLiterals() {}

  /** One literal, for a text that is known to be short. */
  static String of(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\t", "\\t")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\13", "\\u000b")
        + '"';
  }

  /** As many literals as a text of any length needs. Joined together, they give the text. */
  static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start == 0 || start < text.length(); start += CHARS_PER_LITERAL) {
      pieces.add(of(text.substring(start, Math.min(text.length(), start + CHARS_PER_LITERAL))));
    }
    return pieces;
  }
}
