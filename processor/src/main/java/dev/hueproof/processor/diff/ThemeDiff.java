package dev.hueproof.processor.diff;

import dev.hueproof.processor.diff.PartChange.Part;
import dev.hueproof.processor.diff.PartChange.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one theme differs between two builds.
 *
 * @param modes those that both builds have, in which values and pairs are compared
 * @param changed other values first, and then the colours that moved furthest
 * @param pairs the gravest kind first, and within a kind those that lost most of their margin
 */
public record ThemeDiff(
    String name,
    List<String> modes,
    List<PartChange> parts,
    List<ShippedToken> added,
    List<ShippedToken> removed,
    List<CssName> cssNames,
    List<ValueChange> changed,
    List<PairChange> pairs) {

  /**
   * A token that has another name in CSS.
   *
   * @param wasMinified whether the old name was one that no program may rely on
   */
  public record CssName(String token, String before, String after, boolean wasMinified) {}

  /** A theme that only one of the builds has. */
  static ThemeDiff whole(String name, Status status) {
    List<PartChange> parts = List.of(new PartChange(Part.THEME, name, status));
    return new ThemeDiff(
        name, List.of(), parts, List.of(), List.of(), List.of(), List.of(), List.of());
  }

  static ThemeDiff between(String name, ShippedTheme before, ShippedTheme after) {
    List<String> modes = after.modes().stream().filter(before.modes()::contains).toList();
    List<CssName> cssNames = new ArrayList<>();
    List<ValueChange> changed = new ArrayList<>();
    for (ShippedToken token : after.tokens().values()) {
      ShippedToken old = before.tokens().get(token.name());
      if (old != null) {
        if (!old.cssName().equals(token.cssName())) {
          cssNames.add(
              new CssName(token.name(), old.cssName(), token.cssName(), before.isMinified()));
        }
        modes.forEach(mode -> changed.addAll(values(old, token, mode)));
      }
    }
    return new ThemeDiff(
        name,
        modes,
        parts(before, after),
        onlyIn(after, before),
        onlyIn(before, after),
        List.copyOf(cssNames),
        furthestFirst(changed),
        pairs(before, after, modes));
  }

  /** Whether the two builds are alike in all that is compared. */
  public boolean isEmpty() {
    return Stream.of(parts, added, removed, cssNames, changed, pairs).allMatch(List::isEmpty);
  }

  /** Whether the theme was added or removed, so that nothing in it was compared. */
  public boolean isWholeTheme() {
    return parts.stream()
        .anyMatch(each -> each.part() == Part.THEME && each.status() != Status.RENAMED);
  }

  /** Whether a name is gone that a program written against the old build may use. */
  public boolean removesName() {
    return !removed.isEmpty()
        || parts.stream().anyMatch(PartChange::removesName)
        || cssNames.stream().anyMatch(each -> !each.wasMinified());
  }

  private static List<ShippedToken> onlyIn(ShippedTheme one, ShippedTheme other) {
    return one.tokens().values().stream()
        .filter(token -> !other.tokens().containsKey(token.name()))
        .toList();
  }

  private static List<ValueChange> values(ShippedToken before, ShippedToken after, String mode) {
    Set<Set<String>> seen = new HashSet<>();
    return Stream.concat(after.casesIn(mode).stream(), before.casesIn(mode).stream())
        .map(ShippedToken.Case::when)
        .filter(when -> seen.add(Set.copyOf(when)))
        .map(
            when ->
                new ValueChange(
                    after.name(), mode, when, before.value(mode, when), after.value(mode, when)))
        .filter(change -> !change.before().equals(change.after()))
        .toList();
  }

  /** A token's changes stay together. */
  private static List<ValueChange> furthestFirst(List<ValueChange> changes) {
    Map<String, Double> furthest =
        changes.stream()
            .collect(
                Collectors.toMap(
                    ValueChange::token,
                    change -> change.distance().orElse(Double.MAX_VALUE),
                    Math::max));
    return changes.stream()
        .sorted(Comparator.comparingDouble(change -> -furthest.getOrDefault(change.token(), 0.0)))
        .toList();
  }

  /** The pairs of a token or a mode that is gone are left out, since its loss is reported. */
  private static List<PairChange> pairs(
      ShippedTheme before, ShippedTheme after, List<String> modes) {
    Stream<ShippedPair.Key> old =
        before.pairs().keySet().stream()
            .filter(key -> modes.contains(key.mode()))
            .filter(key -> after.tokens().containsKey(key.foreground()))
            .filter(key -> after.tokens().containsKey(key.background()));
    return Stream.concat(after.pairs().keySet().stream(), old)
        .distinct()
        .flatMap(
            key ->
                PairChange.between(key, before.pairs().get(key), after.pairs().get(key)).stream())
        .sorted(Comparator.comparing(PairChange::kind).thenComparingDouble(PairChange::marginKept))
        .toList();
  }

  private static List<PartChange> parts(ShippedTheme before, ShippedTheme after) {
    List<PartChange> parts = new ArrayList<>();
    replaced(Part.THEME, Status.RENAMED, before.name(), after.name(), parts);
    replaced(Part.INTERFACE, Status.RENAMED, before.typeName(), after.typeName(), parts);
    listed(Part.MODE, before.modes(), after.modes(), parts);
    replaced(Part.DEFAULT_MODE, Status.CHANGED, before.modes().get(0), after.modes().get(0), parts);
    listed(Part.VARIATION, before.variations().keySet(), after.variations().keySet(), parts);
    after
        .variations()
        .forEach(
            (name, now) -> {
              String old = before.variations().getOrDefault(name, now);
              if (!old.equals(now)) {
                parts.add(new PartChange(Part.VARIATION, name, Status.CHANGED, old, now));
              }
            });
    listed(Part.STYLESHEET, before.stylesheets().keySet(), after.stylesheets().keySet(), parts);
    after
        .stylesheets()
        .forEach(
            (name, now) -> {
              if (!before.stylesheets().getOrDefault(name, now).equals(now)) {
                parts.add(new PartChange(Part.STYLESHEET, name, Status.CHANGED));
              }
            });
    return List.copyOf(parts);
  }

  private static void replaced(
      Part part, Status status, String before, String after, List<PartChange> parts) {
    if (!before.equals(after)) {
      parts.add(new PartChange(part, after, status, before, after));
    }
  }

  private static void listed(
      Part part, Collection<String> before, Collection<String> after, List<PartChange> parts) {
    before.stream()
        .filter(name -> !after.contains(name))
        .forEach(name -> parts.add(new PartChange(part, name, Status.REMOVED)));
    after.stream()
        .filter(name -> !before.contains(name))
        .forEach(name -> parts.add(new PartChange(part, name, Status.ADDED)));
  }
}
