package dev.hueproof.processor.export.common;

import dev.hueproof.text.Ascii;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Builds a JavaScript object literal. It prints in ASCII, with keys in the order they were added.
 */
public final class JsObject {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z_]\\w*");

  /** Each value is a nested {@code JsObject}, or a string of JavaScript code. */
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** A string literal, in which nothing can end the string or a script element. */
  public static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("<", "\\x3c");
    return '"' + Ascii.escapeJava(escaped, ' ') + '"';
  }

  /** Returns the object under a key, and adds an empty one first if there is none. */
  public JsObject at(String key) {
    return (JsObject) members.computeIfAbsent(key, any -> new JsObject());
  }

  /** Sets a string. */
  public JsObject put(String key, String text) {
    return code(key, quote(text));
  }

  /** Sets a string under a path of keys. */
  public void put(List<String> path, String text) {
    if (path.size() == 1) {
      put(path.get(0), text);
    } else {
      at(path.get(0)).put(path.subList(1, path.size()), text);
    }
  }

  /** Sets an expression. */
  public JsObject code(String key, String expression) {
    members.put(key, expression);
    return this;
  }

  @Override
  public String toString() {
    StringBuilder body = new StringBuilder();
    members.forEach(
        (key, value) ->
            body.append(BARE_KEY.matcher(key).matches() ? key : quote(key))
                .append(": ")
                .append(value)
                .append(",\n"));
    return members.isEmpty() ? "{}" : "{\n" + body.toString().indent(2) + "}";
  }
}
