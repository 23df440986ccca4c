package dev.hueproof.processor.audit;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.TextFile;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a stylesheet declares under one selector.
 *
 * @param context the selectors and at-rules around the declarations, outermost first
 * @param declarations the one that wins for each property
 */
record RuleBlock(String file, List<String> context, Map<String, CssDeclaration> declarations) {
  private static final Pattern NOT = Pattern.compile(":not\\([^()]*\\)");
  private static final Pattern UNSEEN =
      Pattern.compile(
          "(?i)@(-\\w+-)?keyframes|@media.*(print|forced-colors|-ms-high|color-gamut|dynamic-range)|disabled");
  private static final Pattern GRAPHIC = Pattern.compile("(?i)icon|svg|arrow|check|radio|spinner");

  /** The rules that paint text which people must be able to read on an sRGB screen. */
  static List<RuleBlock> of(TextFile file) {
    Map<List<String>, RuleBlock> rules = new LinkedHashMap<>();
    for (CssDeclaration each : CssParser.parse(file.path(), file.text())) {
      Map<String, CssDeclaration> declarations =
          rules.computeIfAbsent(
                  each.context(), key -> new RuleBlock(file.path(), key, new LinkedHashMap<>()))
              .declarations;
      String property = each.property();
      if (!property.startsWith("--")) {
        // The later of the shorthand and the longhand wins.
        property = property.toLowerCase(Locale.ROOT).replaceFirst("^(background)-color$", "$1");
      }
      declarations.merge(
          property, each, (old, next) -> old.important() && !next.important() ? old : next);
    }
    return rules.values().stream()
        .filter(rule -> !UNSEEN.matcher(rule.affirmed()).find() && !rule.isBlankPseudoElement())
        .toList();
  }

  String selector() {
    return context.stream().filter(each -> !each.startsWith("@")).collect(Collectors.joining(" "));
  }

  String place(CssDeclaration declaration) {
    return file + ":" + declaration.line();
  }

  boolean paintsText() {
    return !GRAPHIC.matcher(affirmed()).find();
  }

  /** The modes that it is for, as {@code .dark .card} is. Empty if it is for all. */
  List<String> modesAmong(Collection<String> modes) {
    return named(affirmed(), modes);
  }

  /** The modes that it is not for, as {@code :root:not(.dark) .card} is not. */
  List<String> excludedAmong(Collection<String> modes) {
    return named(
        NOT.matcher(String.join(" ", context))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining(" ")),
        modes);
  }

  private String affirmed() {
    return NOT.matcher(String.join(" ", context)).replaceAll("");
  }

  private boolean isBlankPseudoElement() {
    CssDeclaration content = declarations.get("content");
    return content != null && content.value().matches("[\"']\\s*[\"']|none");
  }

  private static List<String> named(String text, Collection<String> modes) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\w-]+", -1))
        .map(word -> word.replaceAll("^(theme|mode)-|-(theme|mode)$", ""))
        .filter(
            word -> word.matches("light|dark") || (!word.equals("default") && modes.contains(word)))
        .toList();
  }
}
