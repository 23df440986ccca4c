package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One way in which a stylesheet lets a page choose a mode, such as {@code .dark} or a media query.
 *
 * @param name in kebab-case
 * @param words what the name means, without a library's prefix: {@code dark} for {@code
 *     .ui-theme-dark}
 * @param rules those that ask for it. None if it is known only from a {@code :not()}
 */
record Variant(Page page, String name, Set<String> words, List<StyleRule> rules) {
  static final String HIGH_CONTRAST = "high-contrast";

  private static final Pattern AFFIX = Pattern.compile("^(theme|mode)-|-(theme|mode)$");
  private static final Pattern NAMESPACE =
      Pattern.compile("^.*(?:--|(?<![a-z])(?:theme|mode|scheme)-)(?=.)");
  private static final Set<String> SCHEMES = Set.of(Preferences.LIGHT, Preferences.DARK);

  static Variant of(Page page, List<StyleRule> rules) {
    String meaning = name(page, Variant::meaning);
    return new Variant(page, name(page, each -> label(each, true)), words(meaning), rules);
  }

  static Set<String> words(String name) {
    return name.isEmpty() ? Set.of() : new LinkedHashSet<>(List.of(name.split("-", -1)));
  }

  /** What a class or an attribute says, without a library's prefix. */
  static String meaning(Switch choice) {
    return label(choice, false);
  }

  private static String label(Switch choice, boolean whole) {
    String value = choice.value();
    if (choice.attribute().contains("contrast") && value.matches("more|high")) {
      return HIGH_CONTRAST;
    }
    // Atlassian writes "dark:dim" for the theme dim in dark mode.
    String text =
        value.matches("|true")
            ? choice.attribute().replaceFirst("^data-", "")
            : value.replaceFirst("^(light|dark|(.+)(?=:\\2$)):", "");
    return whole
        ? Names.kebab(AFFIX.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""))
        : AFFIX.matcher(Names.kebab(NAMESPACE.matcher(text).replaceFirst(""))).replaceAll("");
  }

  private static String name(Page page, Function<Switch, String> label) {
    List<Switch> switches = new ArrayList<>(page.switches());
    // A bare [dark] names a mode, and a bare [data-theme] does not.
    switches.removeIf(
        each ->
            each.operator().isEmpty()
                && !namesScheme(meaning(each))
                && each.attribute().matches(".*(theme|mode|scheme).*"));
    // In [data-color-mode=light][data-light-theme=dark] the theme is what shows.
    if (switches.stream()
        .anyMatch(each -> each.attribute().contains("theme") && namesScheme(meaning(each)))) {
      switches.removeIf(
          each ->
              !each.isClass()
                  && !each.attribute().contains("theme")
                  && SCHEMES.contains(meaning(each)));
    }
    Set<String> labels = new LinkedHashSet<>(switches.stream().map(label).toList());
    Preferences preferences = page.preferences();
    if (labels.stream().noneMatch(Variant::namesScheme)) {
      labels.add(preferences.scheme());
    }
    if (labels.remove(HIGH_CONTRAST) || preferences.moreContrast()) {
      labels.add(HIGH_CONTRAST);
    }
    labels.remove("");
    if (labels.size() > 1) {
      labels.removeAll(Set.of("auto", "system"));
    }
    return String.join("-", labels);
  }

  private static boolean namesScheme(String label) {
    return !Collections.disjoint(words(label), SCHEMES);
  }

  /** Whether its values belong to a mode: those of {@code dark} belong to {@code dark-dim} too. */
  boolean serves(String mode) {
    return ModeNames.serves(name, mode) || words(mode).containsAll(words);
  }

  /** Whether it serves a mode on such a page: with {@code .sea}, {@code .sea.dark} serves dark. */
  boolean servesOn(Page base, String mode) {
    Set<String> rest = of(page.without(base.switches()), List.of()).words;
    return !rest.isEmpty() && words(mode).containsAll(rest);
  }

  /** False for Primer's and Atlassian's dark theme in light mode, which is the less usual way. */
  boolean agrees() {
    return page.switches().stream().allMatch(each -> words.containsAll(words(meaning(each))));
  }

  Set<String> properties() {
    return rules.stream().flatMap(StyleRule::properties).collect(Collectors.toSet());
  }

  boolean isIn(Sheet sheet) {
    return rules.stream().anyMatch(rule -> rule.request.equals(sheet.request));
  }
}
