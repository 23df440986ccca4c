package dev.hueproof.css;

import dev.hueproof.annotation.ModeSelector;
import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.Term;
import dev.hueproof.value.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;

/** Turns tokens into declarations, in the notation and with the names that the options ask for. */
final class TokenProperties {
  /** Ends the name of the variable that {@link #opaque} declares. */
  static final String OPAQUE = "__opaque";

  private final SolvedTheme theme;
  private final CssOptions options;
  private final Selectors selectors;
  private final Set<String> unaliased;
  private final Map<String, SolvedValue> values = new HashMap<>();
  private final Map<String, Boolean> dependsOnMode = new HashMap<>();

  /**
   * Starts on a theme.
   *
   * @param unaliased the colours to write as values even where they refer to another
   */
  TokenProperties(SolvedTheme theme, Set<String> unaliased) {
    this.unaliased = unaliased;
    this.theme = theme;
    this.options = theme.definition().css();
    this.selectors = new Selectors(theme, options.roots());
    theme.values().forEach(value -> values.put(value.name(), value));
  }

  Property colorScheme() {
    return Property.byMode(
        "color-scheme",
        theme.modes().stream().map(mode -> mode.isDarkMode() ? "dark" : "light").toList());
  }

  Property color(SolvedToken token) {
    return color(
        token, mode -> Notations.write(token.values().get(mode.ordinal()), options.colors()));
  }

  Property color(SolvedToken token, Function<SolvedMode, String> literal) {
    return color(
        token,
        "",
        mode ->
            token.aliasIn(mode).isEmpty() || unaliased.contains(token.name())
                ? literal.apply(mode)
                : "var(" + theme.cssName(token.aliasIn(mode)) + ")");
  }

  private Property color(SolvedToken token, String suffix, Function<SolvedMode, String> value) {
    List<String> byMode = new ArrayList<>();
    for (SolvedMode mode : theme.modes()) {
      byMode.add(
          overridable(
              mode.ordinal() == 0 ? token.name() : mode.modeName() + "-" + token.name(),
              value.apply(mode)));
    }
    return Property.byMode(
        theme.cssName(token.name()) + suffix,
        options.modes() == ModeSelector.LIGHT_DARK ? paired(byMode) : byMode);
  }

  /** A helper variable with the colour that a token shows as on the first thing that it is on. */
  Property opaque(SolvedToken token) {
    return color(
        token,
        OPAQUE,
        mode ->
            Notations.write(
                token.looks().isEmpty()
                    ? token.values().get(mode.ordinal())
                    : token.looks().get(mode.ordinal()).get(0).expected(),
                options.colors()));
  }

  /** A declaration with one value for every mode. */
  Property constant(String token, String suffix, String value) {
    return Property.byMode(
        theme.cssName(token) + suffix, Collections.nCopies(theme.modes().size(), value));
  }

  /**
   * Writes each value as {@code light-dark()} of a mode and the mode that differs from it only in
   * darkness.
   */
  private List<String> paired(List<String> byMode) {
    List<String> paired = new ArrayList<>();
    for (SolvedMode mode : theme.modes()) {
      String own = byMode.get(mode.ordinal());
      String twin =
          byMode.get(
              selectors.find(!mode.isDarkMode(), mode.isHighContrastMode()).orElse(mode).ordinal());
      paired.add(
          own.equals(twin)
              ? own
              : "light-dark(" + (mode.isDarkMode() ? twin + ", " + own : own + ", " + twin) + ")");
    }
    return paired;
  }

  /** The declarations for each set of media queries under which a value changes, weakest first. */
  SortedMap<Integer, List<Property>> values(Predicate<String> wanted) {
    SortedMap<Integer, List<Property>> byQueries = new TreeMap<>();
    for (SolvedValue value : theme.values()) {
      if (wanted.test(value.name())) {
        add(value, "", Term::css, byQueries);
        if (value.hasLetterSpacing()) {
          add(value, SolvedValue.LETTER_SPACING, TokenProperties::letterSpacing, byQueries);
        }
      }
    }
    return byQueries;
  }

  private static String letterSpacing(Term style) {
    return style.parts().isEmpty()
        ? ((TextStyle) style.value()).letterSpacing().toString()
        : style.parts().get(style.parts().size() - 1).css();
  }

  private void add(
      SolvedValue value,
      String suffix,
      Function<Term, String> css,
      Map<Integer, List<Property>> byQueries) {
    Variations variations = theme.variations();
    boolean byDensity = (value.variations() & variations.densities()) != 0;
    List<Integer> densities =
        byDensity
            ? variations.subsets(variations.densities() & ~variations.defaultDensity())
            : List.of(0);
    TreeMap<Integer, Property> declared = new TreeMap<>();
    for (int queries : variations.subsets(value.variations() & ~variations.densities())) {
      List<List<String>> grid = new ArrayList<>();
      for (int density : densities) {
        grid.add(
            value.under(queries | density).stream()
                .map(term -> overridable(value.name() + suffix, expand(css.apply(term))))
                .toList());
      }
      Property property =
          new Property(
              theme.cssName(value.name()) + suffix, dependsOnMode(value.name()), byDensity, grid);
      Optional<Property> standing =
          declared.descendingMap().entrySet().stream()
              .filter(earlier -> (earlier.getKey() & ~queries) == 0)
              .map(Map.Entry::getValue)
              .findFirst();
      if (!standing.equals(Optional.of(property))) {
        declared.put(queries, property);
        byQueries.computeIfAbsent(queries, any -> new ArrayList<>()).add(property);
      }
    }
  }

  /**
   * Whether a token's value differs between modes. A colour always counts, since each is declared
   * in every mode.
   */
  private boolean dependsOnMode(String name) {
    SolvedValue value = values.get(name);
    Boolean known = dependsOnMode.get(name);
    if (value == null || known != null) {
      return known == null || known;
    }
    boolean depends =
        value.cases().stream().anyMatch(each -> Set.copyOf(each.byMode()).size() > 1)
            || value.references().anyMatch(this::dependsOnMode);
    dependsOnMode.put(name, depends);
    return depends;
  }

  /** Replaces each {@code {name}} with what reads that token. */
  String expand(String css) {
    return Term.REFERENCE
        .matcher(css)
        .replaceAll(found -> Matcher.quoteReplacement(use(found.group(1))));
  }

  String use(String token) {
    return use(token, "");
  }

  String use(String token, String suffix) {
    String value = "var(" + theme.cssName(token) + suffix + ")";
    return values.containsKey(token) || options.colorFunction().isEmpty()
        ? value
        : options.colorFunction() + "(" + value + ")";
  }

  /** The declarations that apply a text style. */
  Map<String, String> font(String token) {
    Map<String, String> rule = new LinkedHashMap<>(Map.of("font", use(token)));
    SolvedValue style = values.get(token);
    if (style != null && style.hasLetterSpacing()) {
      rule.put("letter-spacing", "var(" + theme.cssName(token) + SolvedValue.LETTER_SPACING + ")");
    }
    return rule;
  }

  private String overridable(String name, String value) {
    return options.overrides().isEmpty()
        ? value
        : "var(--" + options.overrides() + "-" + name + ", " + value + ")";
  }
}
