package dev.hueproof.css;

import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts declarations where they give the right value however modes, densities and scopes nest.
 *
 * <p>What varies one way goes in that way's rules. What varies two ways cannot, since no selector
 * finds the nearest of two kinds of ancestor. Those rules instead set inherited switches, which are
 * {@code initial} when on and empty when off, so that {@code var(--on, a) var(--off, b)} is {@code
 * a}; and the declaration is repeated on every element where a switch may flip.
 */
final class Cascade {
  private final SolvedTheme theme;
  private final Sheet sheet;
  private final Selectors selectors;
  private final String scope;
  private final String switchPrefix;
  private boolean switched;

  /**
   * Starts on a sheet.
   *
   * @param scope the selector of the part of the page, or empty for all of it
   * @param owner keeps this sheet's switches apart from another's
   */
  Cascade(SolvedTheme theme, Sheet sheet, String scope, String owner) {
    CssOptions options = theme.definition().css();
    this.theme = theme;
    this.sheet = sheet;
    this.selectors = new Selectors(theme, options.isScoped() ? List.of(":root") : options.roots());
    this.scope = scope;
    this.switchPrefix = "--" + owner + "__";
  }

  Selectors selectors() {
    return selectors;
  }

  /** Declares under a chain of media queries. */
  void declare(List<String> queries, List<Property> properties) {
    if (properties.isEmpty()) {
      return;
    }
    if (!queries.isEmpty()) {
      sheet.block(
          "@media " + queries.get(0),
          () -> declare(queries.subList(1, queries.size()), properties));
    } else if (scope.isEmpty()) {
      sheet.rule(list(selectors.roots()), values(only(properties, false, false), 0, 0));
      byMode(mode -> values(only(properties, true, false), 0, mode));
      byDensity(density -> values(only(properties, false, true), density, 0));
      everywhere(selectors.roots(), only(properties, true, true));
    } else {
      // Of two nested scopes, @scope lets the nearer win.
      sheet.block("@scope (" + scope + ")", () -> everywhere(List.of(":scope"), properties));
    }
  }

  /** Sets the switches, if anything declared so far reads them. */
  void finish() {
    if (switched) {
      byMode(mode -> switches(modeSwitches(), mode));
      byDensity(density -> switches(densitySwitches(), density));
    }
  }

  /** Modes with the same declarations, as {@code light-dark()} makes them, share a rule. */
  private void byMode(IntFunction<Map<String, String>> declarations) {
    List<Map<String, String>> all =
        IntStream.range(0, theme.modes().size()).mapToObj(declarations).toList();
    Map<Map<String, String>, List<String>> rules = new LinkedHashMap<>();
    for (SolvedMode mode : theme.modes()) {
      rules
          .computeIfAbsent(all.get(mode.ordinal()), any -> new ArrayList<>())
          .addAll(selectors.of(mode));
    }
    rules.forEach((rule, elements) -> sheet.rule(list(elements), rule));
    boolean leftDefault = false;
    for (Selectors.Preference preference : selectors.preferences()) {
      Map<String, String> rule = all.get(preference.mode().ordinal());
      leftDefault |= !rule.equals(all.get(0));
      if (leftDefault) {
        sheet.block(
            "@media " + preference.query(), () -> sheet.rule(list(selectors.unnamed()), rule));
      }
    }
  }

  private void byDensity(IntFunction<Map<String, String>> declarations) {
    for (int density = 0; density < selectors.densities().size(); density++) {
      sheet.rule(list(selectors.ofDensity(density)), declarations.apply(density));
    }
  }

  private void everywhere(List<String> roots, List<Property> properties) {
    Map<String, String> rule = new LinkedHashMap<>();
    for (Property property : properties) {
      List<String> byDensity =
          property.values().stream().map(byMode -> choice(modeSwitches(), byMode)).toList();
      rule.put(property.name(), choice(densitySwitches(), byDensity));
    }
    sheet.rule(list(Stream.concat(roots.stream(), selectors.switches().stream()).toList()), rule);
  }

  private String choice(List<String> switches, List<String> values) {
    if (Set.copyOf(values).size() == 1) {
      return values.get(0);
    }
    switched = true;
    return IntStream.range(0, values.size())
        .mapToObj(i -> "var(" + switches.get(i) + ", " + values.get(i) + ")")
        .collect(Collectors.joining(" "));
  }

  private List<String> modeSwitches() {
    return theme.modes().stream().map(mode -> switchPrefix + mode.modeName()).toList();
  }

  private List<String> densitySwitches() {
    return theme.variations().in(theme.variations().densities()).stream()
        .map(density -> switchPrefix + density.name())
        .toList();
  }

  private static Map<String, String> switches(List<String> names, int on) {
    Map<String, String> rule = new LinkedHashMap<>();
    names.forEach(name -> rule.put(name, rule.size() == on ? "initial" : ""));
    return rule;
  }

  private static List<Property> only(List<Property> properties, boolean byMode, boolean byDensity) {
    return properties.stream()
        .filter(each -> each.byMode() == byMode && each.byDensity() == byDensity)
        .toList();
  }

  private static Map<String, String> values(List<Property> properties, int density, int mode) {
    Map<String, String> rule = new LinkedHashMap<>();
    properties.forEach(property -> rule.put(property.name(), property.value(density, mode)));
    return rule;
  }

  private static String list(List<String> selectors) {
    return String.join(", ", selectors);
  }
}
