package dev.hueproof.processor.imports.css;

import dev.hueproof.text.CssText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A class, an id or an attribute that a selector asks of an element.
 *
 * @param operator such as {@code =} or {@code ~=}; empty if the attribute need only be there
 */
record Switch(String attribute, String operator, String value, boolean ignoresCase) {
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\[ ?([\\w-]++) ?(?:([~|^$*]?=) ?(\".*\"|'.*'|(?:\\\\\\p{XDigit}{1,6} ?|[^ \\]])++) ?([iIsS]?) ?)?]");
  private static final Pattern IDENTIFIER = Pattern.compile("[a-zA-Z_][\\w-]*");

  /** Empty for a part of a selector that is none of these. */
  static Optional<Switch> of(String part) {
    if (part.startsWith(".")) {
      return Optional.of(new Switch("class", "~=", part.substring(1), false));
    }
    if (part.startsWith("#")) {
      return Optional.of(new Switch("id", "=", part.substring(1), false));
    }
    Matcher found = ATTRIBUTE.matcher(part);
    if (!found.matches()) {
      return Optional.empty();
    }
    String attribute = found.group(1).toLowerCase(Locale.ROOT);
    if (found.group(2) == null) {
      return Optional.of(new Switch(attribute, "", "", false));
    }
    String value = CssText.unescape(found.group(3).replaceFirst("^([\"'])(.*)\\1$", "$2"));
    return Optional.of(
        new Switch(attribute, found.group(2), value, found.group(4).equalsIgnoreCase("i")));
  }

  boolean isClass() {
    return attribute.equals("class") && operator.equals("~=");
  }

  /** Whether this is true of the element that was made from those switches. */
  boolean holdsOn(Set<Switch> element) {
    String actual = null;
    for (Switch other : element) {
      if (other.attribute.equals(attribute)) {
        if (other.operator.equals("=")) {
          return accepts(other.value);
        }
        actual = actual == null ? other.value : (actual + " " + other.value).strip();
      }
    }
    return actual != null && accepts(actual);
  }

  private boolean accepts(String actual) {
    String has = ignoresCase ? actual.toLowerCase(Locale.ROOT) : actual;
    String wanted = ignoresCase ? value.toLowerCase(Locale.ROOT) : value;
    return switch (operator) {
      case "" -> true;
      case "=" -> has.equals(wanted);
      case "|=" -> (has + "-").startsWith(wanted + "-");
      case "~=" -> !wanted.isEmpty() && List.of(has.split(" ", -1)).contains(wanted);
      case "^=" -> !wanted.isEmpty() && has.startsWith(wanted);
      case "$=" -> !wanted.isEmpty() && has.endsWith(wanted);
      default -> !wanted.isEmpty() && has.contains(wanted);
    };
  }

  /** As a selector, with single quotes so that it can stand in a Java string. */
  String css() {
    boolean isPlain = IDENTIFIER.matcher(value).matches();
    if (isPlain && isClass()) {
      return "." + value;
    }
    String quoted = "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'";
    return "[" + attribute + operator + (isPlain || operator.isEmpty() ? value : quoted) + "]";
  }
}
