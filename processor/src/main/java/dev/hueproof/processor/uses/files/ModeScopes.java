package dev.hueproof.processor.uses.files;

import dev.hueproof.annotation.ModeSelector;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.css.Selector.Compound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out in which of a theme's modes a rule applies. */
final class ModeScopes {
  private static final Pattern PREFERENCE =
      Pattern.compile("\\( ?prefers-(color-scheme|contrast) ?(?:: ?([\\w-]+) ?)?\\)");
  private static final Pattern ALWAYS =
      Pattern.compile(
          "@media|\\b(?:only|screen|all|and)\\b|\\( ?(?:any-)?hover ?(?:: ?hover ?)?\\)");
  private static final Pattern NEVER =
      Pattern.compile(
          "^@media (?:only )?print(?!.*screen)|forced-colors ?(?:: ?active|\\))|^@supports not|-ms-high-contrast");
  private static final Pattern SWITCH =
      Pattern.compile("\\[ ?([\\w-]++) ?(?:[~|^*$]?= ?([\\w-]++)[^\\]]*+)?\\]|\\.([\\w-]++)");
  private static final Pattern MODE_WORD = Pattern.compile("-?(?:theme|mode|scheme)-?");

  private final SolvedTheme theme;
  private final Set<String> all;

  /** A selector without the parts that pick a mode, and the modes that they pick. */
  record Scoped(Selector selector, Set<String> modes) {}

  ModeScopes(SolvedTheme theme) {
    this.theme = theme;
    this.all = where(mode -> true);
  }

  Rule.Scope everywhere() {
    return new Rule.Scope(all, Set.of(), "");
  }

  Set<String> where(Predicate<SolvedMode> test) {
    return theme.modes().stream()
        .filter(test)
        .map(SolvedMode::modeName)
        .collect(Collectors.toSet());
  }

  /** The scope inside an at-rule. It has no modes if what it holds is not painted on a screen. */
  Rule.Scope inside(Rule.Scope outer, String atRule) {
    String query = atRule.toLowerCase(Locale.ROOT);
    if (query.startsWith("@layer")) {
      return new Rule.Scope(
          outer.modes(),
          outer.queries(),
          (outer.layer() + query.substring("@layer".length())).strip());
    }
    Set<String> modes = new HashSet<>(outer.modes());
    Set<String> queries = new HashSet<>(outer.queries());
    if (NEVER.matcher(query).find()) {
      modes.clear();
    } else if (query.startsWith("@media")) {
      Matcher preference = PREFERENCE.matcher(query);
      while (preference.find()) {
        boolean isScheme = preference.group(1).equals("color-scheme");
        String value = Objects.toString(preference.group(2), "more");
        boolean wanted = (value.equals("dark") || value.equals("more")) != query.contains("not ");
        modes.retainAll(
            where(mode -> wanted == (isScheme ? mode.isDarkMode() : mode.isHighContrastMode())));
      }
      String rest = ALWAYS.matcher(preference.replaceAll("")).replaceAll("").replace(" ", "");
      if (!rest.isEmpty() && !rest.equals("not")) {
        queries.add(rest);
      }
    } else if (query.startsWith("@container") || query.startsWith("@scope")) {
      modes.retainAll(picked(atRule, true).orElse(all));
      queries.add(query);
    } else if (query.equals("@variant dark")) {
      modes.retainAll(where(SolvedMode::isDarkMode));
    } else if (!query.startsWith("@supports")) {
      modes.clear();
    }
    return new Rule.Scope(modes, queries, outer.layer());
  }

  Scoped scope(Selector selector, Set<String> outer) {
    Set<String> modes = new HashSet<>(outer);
    List<Compound> kept = new ArrayList<>();
    for (int i = 0; i < selector.compounds().size(); i++) {
      Compound compound = selector.compounds().get(i);
      boolean isSubject = i == selector.compounds().size() - 1;
      // On a component, a class such as "dark" is more likely a variant than a mode.
      boolean byClass =
          !isSubject
              || usesClasses()
              || compound.names().size() <= 1
              || compound.parts().contains(".root");
      Set<String> parts = new LinkedHashSet<>();
      for (String part : compound.parts()) {
        Optional<Set<String>> picked = picked(part, byClass);
        if (picked.isEmpty()) {
          parts.add(part);
        } else if (!part.startsWith(":not(")) {
          modes.retainAll(picked.get());
        } else if (!picked.get().equals(all)) {
          modes.removeAll(picked.get());
        }
      }
      boolean picksMode = parts.size() < compound.parts().size();
      Compound rest =
          new Compound(
              compound.combinator(), picksMode && parts.isEmpty() ? Set.of(":root") : parts);
      if (isSubject || !rest.isRoot() || rest.parts().isEmpty()) {
        kept.add(rest);
      }
    }
    return new Scoped(new Selector(kept, selector.specificity()), modes);
  }

  /** The mode that an element's own attribute or class names. */
  Optional<String> namedBy(UnaryOperator<String> attributes, Set<String> classes) {
    return usesClasses()
        ? classes.stream().filter(all::contains).findFirst()
        : Optional.of(attributes.apply(theme.definition().css().attribute())).filter(all::contains);
  }

  /**
   * The modes that a piece of a selector names. A library's switch, such as {@code
   * [data-bs-theme=dark]}, counts too, since an application sets it along with the theme's.
   */
  private Optional<Set<String>> picked(String part, boolean byClass) {
    Set<String> modes = null;
    for (Matcher found = SWITCH.matcher(part); found.find(); ) {
      String attribute = found.group(1);
      String name =
          attribute != null ? found.group(2) : MODE_WORD.matcher(found.group(3)).replaceAll("");
      boolean isSwitch =
          attribute != null
              ? attribute.equals(theme.definition().css().attribute())
                  || MODE_WORD.matcher(attribute).find()
              : byClass && (all.contains(name) || name.equals("dark"));
      if (isSwitch) {
        modes = modes == null ? new HashSet<>() : modes;
        modes.addAll(name == null ? all : where(mode -> mode.modeName().equals(name)));
      }
    }
    return Optional.ofNullable(modes);
  }

  private boolean usesClasses() {
    return theme.definition().css().modes() == ModeSelector.CLASS;
  }
}
