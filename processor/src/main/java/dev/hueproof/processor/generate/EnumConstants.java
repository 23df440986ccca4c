package dev.hueproof.processor.generate;

import dev.hueproof.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the constants of a generated enum, each with one line of Javadoc. */
final class EnumConstants {
  /** The text of each constant, by its name. Two names may give one constant, and the last wins. */
  private final Map<String, String> constants = new LinkedHashMap<>();

  private final String indent;

  EnumConstants(String indent) {
    this.indent = indent;
  }

  /** Adds the constant for a name in kebab-case. The arguments are Java expressions. */
  void add(String name, String javadoc, String... arguments) {
    String constant = Names.constant(name);
    String call = constant + "(" + String.join(", ", arguments) + ")";
    constants.put(
        constant, indent + String.join("\n" + indent, "/**", " * " + javadoc, " */", call));
  }

  /** The constants, without the semicolon after the last one. */
  String text() {
    return String.join(",\n\n", constants.values());
  }
}
