package dev.hueproof.format;

import java.util.stream.Collectors;

/** Lays out the blocks of a format's stylesheet. */
final class CssRules {
  private CssRules() {}

  /** A block, with its body indented. */
  static String rule(String head, String body) {
    return body.lines()
        .map(line -> line.isEmpty() ? line : "  " + line)
        .collect(Collectors.joining("\n", head + " {\n", "\n}\n"));
  }

  /** A media query's block, after a blank line. */
  static String media(String feature, String rules) {
    return "\n" + rule("@media (" + feature + ")", rules);
  }
}
