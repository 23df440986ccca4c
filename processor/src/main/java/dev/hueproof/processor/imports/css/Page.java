package dev.hueproof.processor.imports.css;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The page that a mode means: its root elements, and what the system prefers.
 *
 * @param elements {@code html}, then {@code body}, then any {@code div}, each inside the last
 */
record Page(List<Set<Switch>> elements, Preferences preferences) {
  static final Page PLAIN = of(Preferences.NONE);

  static Page of(Preferences preferences) {
    return new Page(List.of(Set.of()), preferences);
  }

  static String tag(int level) {
    return level == 0 ? "html" : level == 1 ? "body" : "div";
  }

  List<Switch> switches() {
    return elements.stream().flatMap(Set::stream).toList();
  }

  /** The page that is both. Empty if they give an attribute or the scheme different values. */
  Optional<Page> and(Page other) {
    List<Set<Switch>> merged = new ArrayList<>();
    for (int level = 0; level < Math.max(elements.size(), other.elements.size()); level++) {
      Set<Switch> both = new LinkedHashSet<>(element(level));
      both.addAll(other.element(level));
      if (!both.stream().allMatch(each -> each.holdsOn(both))) {
        return Optional.empty();
      }
      merged.add(both);
    }
    return preferences.and(other.preferences).map(both -> new Page(merged, both));
  }

  Set<Switch> element(int level) {
    return level < elements.size() ? elements.get(level) : Set.of();
  }

  /** With what stands on {@code html} moved to {@code body}. */
  Page onBody() {
    return new Page(List.of(Set.of(), element(0)), preferences);
  }

  Page without(List<Switch> unwanted) {
    List<Set<Switch>> rest = new ArrayList<>();
    for (Set<Switch> element : elements) {
      Set<Switch> kept = new LinkedHashSet<>(element);
      unwanted.forEach(kept::remove);
      rest.add(kept);
    }
    return new Page(rest, preferences);
  }

  /** With a light scheme if it was left open. */
  Page settled() {
    return and(of(new Preferences(Preferences.LIGHT, false))).orElse(this);
  }

  /** In the form that a user states. */
  String css() {
    StringJoiner selector = new StringJoiner(" ").setEmptyValue(":root");
    for (int level = 0; level < elements.size(); level++) {
      String switches = element(level).stream().map(Switch::css).collect(Collectors.joining());
      if (level > 0 || !switches.isEmpty()) {
        selector.add(level == 0 ? switches : tag(level) + switches);
      }
    }
    String query = preferences.css();
    return query.isEmpty() ? selector.toString() : query + " { " + selector + " }";
  }
}
