package com.example.email;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * Finds what mail clients are known to drop. It reads styles, so text that looks like CSS is safe.
 */
final class DroppedCss {
  /** What is never a property or a keyword: comments, strings and the inside of a URL. */
  private static final Pattern OPAQUE =
      Pattern.compile("(?is)/\\*.*?\\*/|\"[^\"]*\"|'[^']*'|(?<=url\\()[^)\"']*");

  private static final Pattern DECLARATION =
      Pattern.compile("(?:^|[;{])\\s*+([\\w-]++)\\s*+:([^;{}]++)(?!\\{)");

  private static final List<Rule> RULES =
      List.of(
          new Rule("^display: (inline-)?(flex|grid)", "often dropped; use a table"),
          new Rule(
              "^(flex|grid|justify|align|place)[\\w-]*:|^(row-|column-)?gap:",
              "often dropped; use a table"),
          new Rule("^(position|float|z-index):", "often dropped; use a table"),
          new Rule("^(box|text)-shadow:", "often dropped; use a border"),
          new Rule("^(transform|transition|animation|filter)[\\w-]*:", "often dropped"),
          new Rule("^--|\\bvar\\(", "often dropped; use a token of the theme"),
          new Rule("\\b(calc|min|max|clamp)\\(|\\d(rem|vw|vh|ch)\\b", "often dropped; use px or %"),
          new Rule("\\b((ok)?(lch|lab)|hwb|color(-mix)?|light-dark)\\(", "often dropped; use hex"),
          new Rule(
              "#(\\p{XDigit}{4}){1,2}\\b|\\b(rgba|hsla)\\(|\\b(rgb|hsl)\\([^)]*/|^opacity:",
              "some clients drop it; use an opaque colour"),
          new Rule("gradient\\(|\\burl\\(", "some clients drop it; set a background-color too"),
          new Rule("^border[\\w-]*-radius:", "some clients show square corners"));

  private record Rule(Pattern pattern, String advice) {
    Rule(String regex, String advice) {
      this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), advice);
    }
  }

  private DroppedCss() {}

  static List<String> in(String html) {
    Set<String> findings = new LinkedHashSet<>();
    for (Element element : Jsoup.parse(html).getAllElements()) {
      if (element.is("style, link[rel=stylesheet]")) {
        findings.add("<" + element.tagName() + "> (some clients drop it; use style attributes)");
        check(element.data(), findings);
      } else if (element.is("div, section, article, header, footer, main")) {
        findings.add("<" + element.tagName() + "> (some clients drop its box; use a table)");
      }
      check(element.attr("style"), findings);
    }
    return List.copyOf(findings);
  }

  private static void check(String css, Set<String> findings) {
    Matcher found = DECLARATION.matcher(OPAQUE.matcher(css).replaceAll(""));
    while (found.find()) {
      String declaration = found.group(1) + ": " + found.group(2).strip();
      RULES.stream()
          .filter(rule -> rule.pattern().matcher(declaration).find())
          .findFirst()
          .ifPresent(rule -> findings.add(declaration + " (" + rule.advice() + ")"));
    }
  }
}
