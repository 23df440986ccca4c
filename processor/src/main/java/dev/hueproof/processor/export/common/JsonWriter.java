package dev.hueproof.processor.export.common;

import java.util.HexFormat;

/**
 * Writes indented JSON. Every compile does this, and loading Jackson's generator would take longer
 * than solving a typical theme.
 */
public final class JsonWriter {
  private static final int DECIMALS = 10_000;

  /** A line break and the indent for each depth. None of our files nests deeper. */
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
  public JsonWriter() {
    beginObject();
  }

  /** Ends the outermost object, and returns the whole text. */
  public String finish() {
    return endObject().out.append('\n').toString();
  }

  /** Starts a member. The name is not escaped, so it must be a constant or a token's name. */
  public JsonWriter name(String name) {
    out.append(afterValue ? "," : "").append(BREAKS[depth]).append('"').append(name).append("\": ");
    afterValue = false;
    return this;
  }

  /** Writes a string without escaping it, so it must be a constant or a token's name. */
  public JsonWriter plainString(String text) {
    separate().append('"').append(text).append('"');
    afterValue = true;
    return this;
  }

  public JsonWriter string(String text) {
    quote(separate(), text);
    afterValue = true;
    return this;
  }

  /** Writes a number or a keyword exactly as given. */
  public JsonWriter literal(String text) {
    separate().append(text);
    afterValue = true;
    return this;
  }

  /**
   * Writes a number that is not negative. It is rounded down to four decimals, so that a ratio
   * never looks better than it is.
   */
  public JsonWriter truncated(double value) {
    long units = Math.round(value * DECIMALS);
    return literal(decimal((double) units / DECIMALS > value ? units - 1 : units));
  }

  /** Rounds a number that is not negative to at most four decimals. */
  public static String rounded(double value) {
    return decimal(Math.round(value * DECIMALS));
  }

  public JsonWriter beginObject() {
    separate().append('{');
    depth++;
    afterValue = false;
    return this;
  }

  public JsonWriter endObject() {
    depth--;
    out.append(afterValue ? BREAKS[depth] : "").append('}');
    afterValue = true;
    return this;
  }

  public JsonWriter beginArray() {
    separate().append('[');
    afterValue = false;
    return this;
  }

  public JsonWriter endArray() {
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
