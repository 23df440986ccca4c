package dev.hueproof.processor.diff;

import dev.hueproof.processor.diff.PartChange.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Matches the themes of two builds by name, and compares them. */
public final class BuildDiff {
  /**
   * One of the two builds.
   *
   * @param themes by the path of the stored theme
   * @param isOneFile whether it comes from a single source file
   */
  public record Side(Map<String, ShippedTheme> themes, boolean isOneFile) {}

  private BuildDiff() {}

  /** A comparison for each theme, in the order of their names. */
  public static List<ThemeDiff> between(Side before, Side after) {
    if (before.themes().size() == 1 && after.themes().size() == 1) {
      ShippedTheme now = after.themes().values().iterator().next();
      return List.of(
          ThemeDiff.between(now.name(), before.themes().values().iterator().next(), now));
    }
    Set<String> shared = repeatedNames(before);
    shared.addAll(repeatedNames(after));
    Map<String, ShippedTheme> old = byName(before, shared);
    Map<String, ShippedTheme> current = byName(after, shared);
    Set<String> names = new TreeSet<>(old.keySet());
    names.addAll(current.keySet());
    // One file says nothing about the other themes of its project.
    if (before.isOneFile() != after.isOneFile()) {
      names.retainAll((before.isOneFile() ? old : current).keySet());
    }
    List<ThemeDiff> diffs = new ArrayList<>();
    for (String name : names) {
      ShippedTheme from = old.get(name);
      ShippedTheme to = current.get(name);
      diffs.add(
          from == null || to == null
              ? ThemeDiff.whole(name, from == null ? Status.ADDED : Status.REMOVED)
              : ThemeDiff.between(name, from, to));
    }
    return diffs;
  }

  private static Set<String> repeatedNames(Side side) {
    Set<String> seen = new HashSet<>();
    return side.themes().values().stream()
        .map(ShippedTheme::name)
        .filter(name -> !seen.add(name))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Themes in different packages may share a name, and then go by their paths. */
  private static Map<String, ShippedTheme> byName(Side side, Set<String> shared) {
    Map<String, ShippedTheme> themes = new TreeMap<>();
    side.themes()
        .forEach(
            (path, theme) ->
                themes.put(
                    shared.contains(theme.name())
                        ? path.replaceFirst("\\.hueproof$", "")
                        : theme.name(),
                    theme));
    return themes;
  }
}
