package dev.hueproof.processor.imports.desktop;

import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A selector that can set a colour for a whole scene.
 *
 * @param marks what the root needs for it: style classes, pseudo-classes, and {@code @dark} or
 *     {@code @light} for a colour scheme
 * @param rank the higher wins
 */
record FxScope(Set<String> marks, int rank) {
  static final String LIGHT = "@light";
  static final String DARK = "@dark";

  private static final Pattern MARK = Pattern.compile("[.:][\\p{L}\\w-]++");
  private static final Pattern COMPOUND = Pattern.compile("\\*?+(?:" + MARK + ")*+");
  private static final Pattern SCHEME =
      Pattern.compile("(?i)@media ?\\( ?prefers-color-scheme ?: ?(light|dark) ?\\)");

  /** JavaFX sets these itself, so they are not modes. */
  private static final Pattern BUILT_IN =
      Pattern.compile("\\.popup|:(?:hover|pressed|disabled|focus.*|show-mnemonics)");

  /** A node finds what {@code *} sets on itself before it asks the root. */
  private static final int EVERY_NODE = 1000;

  /** The scopes of a rule, given the selectors and at-rules around it. */
  static List<FxScope> of(List<String> context) {
    List<String> schemes = new ArrayList<>();
    for (String outer : context.subList(0, context.size() - 1)) {
      if (!SCHEME.matcher(outer).matches()) {
        return List.of();
      }
      schemes.add("@" + SCHEME.matcher(outer).replaceFirst("$1").toLowerCase(Locale.ROOT));
    }
    List<FxScope> scopes = new ArrayList<>();
    for (String selector : context.get(context.size() - 1).split(",", -1)) {
      parse(selector.strip(), schemes).ifPresent(scopes::add);
    }
    return scopes;
  }

  /** Empty unless the text is {@code *}, or style classes and pseudo-classes of one node. */
  static Optional<FxScope> parse(String selector, List<String> schemes) {
    if (selector.isEmpty() || !COMPOUND.matcher(selector).matches()) {
      return Optional.empty();
    }
    Set<String> marks = new LinkedHashSet<>(schemes);
    MARK.matcher(selector).results().map(MatchResult::group).forEach(marks::add);
    int rank = selector.equals("*") ? EVERY_NODE : marks.size() - schemes.size();
    if (marks.remove(":root")) {
      marks.add(".root");
    }
    return Optional.of(new FxScope(marks, rank));
  }

  /** The name of the mode that a mark stands for, without a word such as "theme". */
  static String nameOf(String mark) {
    return Names.kebab(mark).replaceAll("^(?:theme|mode)-|-(?:theme|mode)$", "");
  }

  /** Whether the selector is surely meant for the root, and not for a control. */
  boolean isOfRoot() {
    boolean namesScheme =
        marks.stream().allMatch(mark -> nameOf(mark).matches("light|dark")) || rank == EVERY_NODE;
    return (marks.contains(".root") || namesScheme)
        && marks.stream().noneMatch(BUILT_IN.asMatchPredicate());
  }

  /** The marks that an application gives to the root. */
  List<String> ownMarks() {
    return marks.stream().filter(mark -> !mark.equals(".root")).toList();
  }

  /** Empty for a plain root. */
  String modeName() {
    return ownMarks().stream().map(FxScope::nameOf).distinct().collect(Collectors.joining("-"));
  }

  boolean matches(Set<String> rootMarks) {
    return rootMarks.containsAll(ownMarks());
  }
}
