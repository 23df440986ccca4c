package dev.hueproof.processor.export;

import java.util.HexFormat;

/**
 * Writes indented JSON. Every compile does this, and loading Jackson's generator would take longer
 * than solving a typical theme.
 */
final class Json {
  private static final int DECIMALS = 10_000;

  /** What ends a member and indents the next, by depth. No file of ours nests deeper. */
  private static final String[] BREAKS = new String[16];

  static {
    for (int i = 0; i < BREAKS.length; i++) {
      BREAKS[i] = "\n" + "  ".repeat(i);
    }
  }

  private final StringBuilder out = new StringBuilder();
  private int depth;
  private boolean afterValue;

  /** Starts the outermost object. */
  Json() {
    beginObject();
  }

  /** Ends it. */
  String finish() {
    return endObject().out.append('\n').toString();
  }

  /** The name is ours or a token's, and so has nothing to escape. */
  Json name(String name) {
    out.append(afterValue ? "," : "").append(BREAKS[depth]).append('"').append(name).append("\": ");
    afterValue = false;
    return this;
  }

  /** A string that is ours or a token's name. */
  Json word(String text) {
    separate().append('"').append(text).append('"');
    afterValue = true;
    return this;
  }

  Json string(String text) {
    quote(separate(), text);
    afterValue = true;
    return this;
  }

  /** A number or a keyword, as it is to be written. */
  Json literal(String text) {
    separate().append(text);
    afterValue = true;
    return this;
  }

  /** Cut to four decimals, so that a ratio never looks better than it is. Not for negatives. */
  Json cut(double value) {
    long units = Math.round(value * DECIMALS);
    return literal(decimal((double) units / DECIMALS > value ? units - 1 : units));
  }

  /** Four decimals at most. Not for negatives. */
  static String rounded(double value) {
    return decimal(Math.round(value * DECIMALS));
  }

  Json beginObject() {
    separate().append('{');
    depth++;
    afterValue = false;
    return this;
  }

  Json endObject() {
    depth--;
    out.append(afterValue ? BREAKS[depth] : "").append('}');
    afterValue = true;
    return this;
  }

  Json beginArray() {
    separate().append('[');
    afterValue = false;
    return this;
  }

  Json endArray() {
    out.append(']');
    afterValue = true;
    return this;
  }

  private StringBuilder separate() {
    return afterValue ? out.append(", ") : out;
  }

  private static String decimal(long units) {
    StringBuilder text = new StringBuilder().append(units / DECIMALS);
    long rest = units % DECIMALS;
    text.append(rest == 0 ? "" : ".");
    for (int place = DECIMALS / 10; rest > 0; place /= 10) {
      text.append((char) ('0' + rest / place));
      rest %= place;
    }
    return text.toString();
  }

  private static StringBuilder quote(StringBuilder out, String text) {
    out.append('"');
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // A surrogate without its partner would not survive UTF-8.
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        out.append(text, start, i).append('\\');
        out.append(c == '"' || c == '\\' ? String.valueOf(c) : "u" + HexFormat.of().toHexDigits(c));
        start = i + 1;
      }
    }
    return out.append(text.substring(start)).append('"');
  }
}
