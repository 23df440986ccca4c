package dev.hueproof.processor.imports.desktop;

import dev.hueproof.text.CssText;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A function with arguments between commas, as both toolkits write it. */
record Call(String name, List<String> arguments) {
  private static final Pattern FORM = Pattern.compile("(?s)([\\w-]++)\\s*+\\((.*)\\)");

  /**
   * Empty if the text is not a function.
   *
   * @throws IllegalArgumentException if its brackets do not match
   */
  static Optional<Call> parse(String text) {
    Matcher form = FORM.matcher(text);
    return form.matches()
        ? Optional.of(new Call(form.group(1), CssText.split(form.group(2), ',')))
        : Optional.empty();
  }

  /** Throws {@link IllegalArgumentException} if there are too few. */
  String argument(int index) {
    if (index >= arguments.size()) {
      throw new IllegalArgumentException(name + "() has too few arguments");
    }
    return arguments.get(index);
  }

  /** Empty if there are too few. */
  String optional(int index) {
    return index < arguments.size() ? arguments.get(index) : "";
  }
}
