package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.imports.css.Sheet.Registration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The <a href="https://www.w3.org/TR/css-cascade-5/#cascade-sort">cascade</a> of custom properties
 * on one page.
 */
final class Cascade {
  /**
   * The declaration that gives a property its value.
   *
   * @param level the element on which it was set, and so on which its {@code var()} is worked out
   */
  record Winner(StyleRule rule, CssDeclaration declaration, int level) {
    String value() {
      return declaration.value();
    }

    String place() {
      return rule.place(declaration);
    }
  }

  /** Where a declaration comes from, the weakest first. This outranks all else. */
  private enum Origin {
    /** The import leaves it out, so another file's value stands. */
    EXCEPTED,
    /** A plain {@code :host}, which in a document only fills in what the root lacks. */
    HOST,
    THEME_DEFAULT,
    /** Tailwind writes its {@code @theme} into the first layer. */
    THEME,
    AUTHOR
  }

  private record Match(Origin origin, int specificity) {}

  private record Entry(Winner winner, Origin origin, int specificity) {
    boolean isImportant() {
      return winner.declaration.important();
    }
  }

  /** The rules that match one of the page's elements. */
  final Set<StyleRule> matched = new LinkedHashSet<>();

  private final Sheets sheets;
  private final Page page;
  private final LayerOrder layers = new LayerOrder();
  private final Map<String, Registration> registered = new LinkedHashMap<>();
  private final List<Map<String, Winner>> levels = new ArrayList<>();

  Cascade(Sheets sheets, Page page, int depth) {
    this.sheets = sheets;
    this.page = page;
    for (Sheet sheet : sheets.all) {
      sheet.layers.stream()
          .filter(scope -> sheets.holds(scope, page.preferences()))
          .forEach(scope -> layers.mention(scope.layer()));
      sheet.registrations.stream()
          .filter(each -> sheets.holds(each.rule().scope, page.preferences()))
          .forEach(each -> registered.merge(each.property(), each, this::stronger));
    }
    for (int level = 0; level < depth; level++) {
      levels.add(cascade(level));
    }
  }

  /** What each property has on the innermost element, with {@code color-scheme} among them. */
  Map<String, Winner> winners() {
    return levels.get(levels.size() - 1);
  }

  Optional<Winner> winner(String property, int level) {
    return Optional.ofNullable(levels.get(level).get(property));
  }

  /** The {@code @property} rules that apply, whether or not a later one overrides them. */
  List<StyleRule> registrations() {
    return sheets.all.stream()
        .flatMap(sheet -> sheet.registrations.stream())
        .map(Registration::rule)
        .filter(rule -> sheets.holds(rule.scope, page.preferences()))
        .toList();
  }

  /** The initial value that an {@code @property} gives. */
  private Optional<Winner> initial(String property) {
    return Optional.ofNullable(registered.get(property))
        .map(Registration::rule)
        .filter(rule -> !rule.declarations.isEmpty())
        .map(rule -> new Winner(rule, rule.declarations.get(0), 0));
  }

  /** What stands in for an invalid declaration. Only a property with a type has anything. */
  Optional<Winner> standIn(Winner invalid) {
    String property = invalid.declaration.property();
    Registration registration = registered.get(property);
    if (registration == null || !registration.isTyped()) {
      return Optional.empty();
    }
    Optional<Winner> other =
        registration.inherits() && invalid.level > 0
            ? winner(property, invalid.level - 1)
            : initial(property);
    return other.filter(each -> !each.equals(invalid));
  }

  /** The scheme that the page's {@code color-scheme} allows, if it allows one alone. */
  Optional<String> fixedScheme() {
    Winner winner = winners().get(Sheet.COLOR_SCHEME);
    String value = winner == null ? "" : new Variables(this).computed(winner).orElse("");
    List<String> words = List.of(value.toLowerCase(Locale.ROOT).split("\\s+", -1));
    boolean allowsDark = words.contains(Preferences.DARK);
    return allowsDark == words.contains(Preferences.LIGHT)
        ? Optional.empty()
        : Optional.of(allowsDark ? Preferences.DARK : Preferences.LIGHT);
  }

  /**
   * The side that {@code light-dark()} takes, or empty if the page leaves it open. Stylesheets that
   * never set {@code color-scheme} are taken to leave that to the page's markup.
   */
  String scheme() {
    Winner winner = winners().get(Sheet.COLOR_SCHEME);
    boolean isNormal =
        sheets.statesScheme && (winner == null || winner.value().matches("(?i)normal|initial"));
    return isNormal ? Preferences.LIGHT : fixedScheme().orElse(page.preferences().scheme());
  }

  /** Equal for two pages that give every property the same value. */
  Map<String, String> values() {
    Map<String, String> values = new HashMap<>();
    winners().forEach((property, winner) -> values.put(property, winner.value()));
    values.put(
        Sheet.COLOR_SCHEME, "" + (sheets.usesLightDark && scheme().equals(Preferences.DARK)));
    return values;
  }

  private Registration stronger(Registration earlier, Registration later) {
    return compareLayers(earlier.rule(), later.rule()) > 0 ? earlier : later;
  }

  private Map<String, Winner> cascade(int level) {
    Map<String, Winner> inherited = level == 0 ? Map.of() : levels.get(level - 1);
    Map<String, Winner> values = new LinkedHashMap<>(inherited);
    registered.forEach(
        (property, registration) -> {
          if (!registration.inherits()) {
            values.remove(property);
          }
        });
    entries(level)
        .forEach(
            (property, entries) -> {
              Winner winner = strongest(entries);
              Optional<Winner> value =
                  switch (winner.value().toLowerCase(Locale.ROOT)) {
                    case "initial" -> initial(property);
                    case "inherit" ->
                        Optional.ofNullable(inherited.get(property)).or(() -> initial(property));
                    case "unset", "revert", "revert-layer" ->
                        Optional.ofNullable(values.get(property)).or(() -> initial(property));
                    default -> Optional.of(winner);
                  };
              // A keyword that finds no value stays, so that the property is reported.
              values.put(property, value.orElse(winner));
            });
    for (String property : registered.keySet()) {
      initial(property).ifPresent(value -> values.putIfAbsent(property, value));
    }
    return values;
  }

  /** Each property's declarations for one element, in the order of the source. */
  private Map<String, List<Entry>> entries(int level) {
    Map<String, List<Entry>> entries = new LinkedHashMap<>();
    for (StyleRule rule : sheets.rules) {
      Optional<Match> match = match(rule, level);
      if (match.isEmpty()) {
        continue;
      }
      matched.add(rule);
      for (CssDeclaration declaration : rule.declarations) {
        String property = declaration.property();
        if (property.endsWith("*")) {
          clearTheme(entries, property.substring(0, property.length() - 1), rule);
          continue;
        }
        Origin origin = rule.excepts(property) ? Origin.EXCEPTED : match.get().origin;
        entries
            .computeIfAbsent(
                property.startsWith("--") ? property : Sheet.COLOR_SCHEME, any -> new ArrayList<>())
            .add(new Entry(new Winner(rule, declaration, level), origin, match.get().specificity));
      }
    }
    return entries;
  }

  /** Tailwind's {@code --color-*: initial} removes what earlier {@code @theme} blocks set. */
  private static void clearTheme(Map<String, List<Entry>> entries, String start, StyleRule rule) {
    entries.forEach(
        (property, list) -> {
          if (property.startsWith(start) && !rule.scope.theme().isEmpty()) {
            list.removeIf(entry -> !entry.winner.rule.scope.theme().isEmpty());
          }
        });
    entries.values().removeIf(List::isEmpty);
  }

  private Optional<Match> match(StyleRule rule, int level) {
    int specificity = -1;
    for (Selector selector : rule.selectors) {
      if (selector.specificity() > specificity && sheets.matcher.matches(selector, page, level)) {
        specificity = selector.specificity();
      }
    }
    return specificity < 0 || !sheets.holds(rule.scope, page.preferences())
        ? Optional.empty()
        : Optional.of(new Match(origin(rule), specificity));
  }

  private Origin origin(StyleRule rule) {
    if (!rule.scope.theme().isEmpty()) {
      return rule.scope.theme().contains(" default") ? Origin.THEME_DEFAULT : Origin.THEME;
    }
    boolean isPlainHost =
        rule.isForHost
            && rule.selectors.stream()
                .allMatch(each -> sheets.matcher.matches(each, Page.PLAIN, 0));
    return isPlainHost && sheets.isForDocument(rule.request) ? Origin.HOST : Origin.AUTHOR;
  }

  private Winner strongest(List<Entry> entries) {
    List<Entry> left = entries;
    while (true) {
      Entry best = left.get(0);
      for (Entry entry : left) {
        best = compare(entry, best) >= 0 ? entry : best;
      }
      if (!best.winner.value().equalsIgnoreCase("revert-layer")) {
        return best.winner;
      }
      Entry reverting = best;
      left =
          left.stream()
              .filter(
                  each ->
                      each.origin.compareTo(reverting.origin) < 0
                          || compareLayers(each.winner.rule, reverting.winner.rule) < 0)
              .toList();
      if (left.isEmpty()) {
        return best.winner;
      }
    }
  }

  private int compare(Entry a, Entry b) {
    if (a.origin != b.origin) {
      return a.origin.compareTo(b.origin);
    }
    if (a.isImportant() != b.isImportant()) {
      return a.isImportant() ? 1 : -1;
    }
    int byLayer =
        a.winner.rule.scope.theme().isEmpty() ? compareLayers(a.winner.rule, b.winner.rule) : 0;
    if (byLayer != 0) {
      return a.isImportant() ? -byLayer : byLayer;
    }
    return Integer.compare(a.specificity, b.specificity);
  }

  private int compareLayers(StyleRule a, StyleRule b) {
    return Arrays.compare(layers.rank(a.scope.layer()), layers.rank(b.scope.layer()));
  }
}
