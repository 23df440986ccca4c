package dev.hueproof.processor.imports.desktop;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Quotes;
import java.util.Map;
import java.util.Optional;

/** Works out the values of FlatLaf's keys and variables in one mode. */
final class FlatValues {
  private static final String NULL = "null";
  private static final String HEX = "#(?:\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})";

  private final Map<String, String> values;

  /** A value that is worked out is text too: a colour's hex, a number, or whatever was written. */
  private final References<String> references = new References<>();

  FlatValues(Map<String, String> values) {
    this.values = values;
  }

  /** Throws {@link IllegalArgumentException} unless the key has a colour or a number. */
  Reading read(String key) {
    String value = follow(key);
    if (value.matches("[+-]?(?:\\d++|\\d*+\\.\\d++)")) {
      return new Reading(ValueType.NUMBER, value);
    }
    if (!value.startsWith("#") && !value.equals(NULL)) {
      throw new IllegalArgumentException(Quotes.quote(value) + " is not a colour or a number");
    }
    return new Reading(ValueType.COLOR, asColor(value).hex());
  }

  private String follow(String name) {
    boolean isOptional = name.startsWith("?");
    String key = isOptional ? name.substring(1) : name;
    String value = values.get(key);
    if (value == null && !isOptional) {
      // A wildcard sets the keys that Swing has. FlatLaf would fail on any other.
      value = values.get(wildcardOf(key));
    }
    if (value == null && isOptional && !values.containsKey(wildcardOf(key))) {
      return NULL;
    }
    if (value == null) {
      throw new IllegalArgumentException("it refers to " + key + ", which no imported file sets");
    }
    String text = value;
    return references.follow(key, () -> evaluate(text));
  }

  private static String wildcardOf(String key) {
    return key.contains(".") && !key.startsWith("@")
        ? "*" + key.substring(key.lastIndexOf('.'))
        : key;
  }

  private String evaluate(String written) {
    String text = written.strip().replaceFirst("(?i)^\\{(?:color|integer|float)}", "");
    return references.nested(
        () -> {
          if (text.startsWith("$") || text.startsWith("@")) {
            return follow(text.replaceFirst("^\\$", ""));
          }
          Optional<Call> call = Call.parse(text);
          return call.isPresent() ? call(call.get()) : text.isEmpty() ? NULL : text;
        });
  }

  private String call(Call call) {
    return switch (call.name()) {
      case "lazy" -> follow(call.argument(0));
      // The application may supply the system's colour, but by default it does not.
      case "systemColor" -> evaluate(call.optional(1));
      case "if" -> {
        String otherwise = call.argument(2);
        yield evaluate(holds(call.argument(0)) ? call.argument(1) : otherwise);
      }
      default -> {
        try {
          yield new FlatFunctions(call, text -> asColor(evaluate(text))).apply().hex();
        } catch (NullColor e) {
          // FlatLaf hands null on, and if() may still choose by it.
          yield NULL;
        }
      }
    };
  }

  /** A reference to nothing is false, as are null, false and 0. */
  private boolean holds(String condition) {
    String optional = condition.replaceFirst("^(?:\\$\\??|(?=@))", "\\$?");
    return !evaluate(optional).matches("null|false|[+-]?0++");
  }

  private static Rgba asColor(String value) {
    if (value.equals(NULL)) {
      throw new NullColor();
    }
    if (!value.matches(HEX)) {
      throw new IllegalArgumentException(Quotes.quote(value) + " is not a colour in FlatLaf");
    }
    return Rgba.parse(value);
  }

  private static final class NullColor extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NullColor() {
      super("it is null, or is made from a colour that is null");
    }
  }
}
