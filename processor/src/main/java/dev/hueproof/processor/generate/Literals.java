package dev.hueproof.processor.generate;

import java.util.ArrayList;
import java.util.List;

/** Writes text of any length as Java string literals. */
final class Literals {
  /** A string constant holds 65,535 bytes, and a char takes up to three. */
  private static final int CHARS_PER_LITERAL = 20_000;

  private Literals() {}

  /** Literals that give the text when they are joined. */
  static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start == 0 || start < text.length(); start += CHARS_PER_LITERAL) {
      String piece = text.substring(start, Math.min(text.length(), start + CHARS_PER_LITERAL));
      pieces.add(
          '"'
              + piece
                  .replace("\\", "\\\\")
                  .replace("\"", "\\\"")
                  .replace("\t", "\\t")
                  .replace("\n", "\\n")
                  .replace("\r", "\\r")
              + '"');
    }
    return pieces;
  }
}
