package dev.hueproof.processor.export.web;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.format.RoleTable;
import dev.hueproof.format.UnprovenPairsException;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenPair;
import dev.hueproof.theme.ProvenTheme;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that a theme proves each pair in the table of a component library. */
final class PairCheck {
  private static final double TEXT_RATIO = 4.5;

  private record Fact(String mode, String foreground, String background, Usage usage) {}

  private PairCheck() {}

  /** Throws {@link UnprovenPairsException} unless all are proven in each of these modes. */
  static void require(RoleTable table, ProvenTheme<?> theme, List<ActiveTheme> modes) {
    Set<Fact> facts = facts(theme);
    // Many pairs of variables have the same two roles. Report each pair of roles once, because
    // roles are what the author of a theme can change.
    Map<List<String>, String> unproven = new LinkedHashMap<>();
    for (RoleTable.RolePair pair : table.pairs()) {
      String foreground = pair.foreground();
      String background = pair.background();
      List<String> failing =
          modes.stream()
              .map(mode -> mode.mode().modeName())
              .distinct()
              .filter(mode -> !facts.contains(new Fact(mode, foreground, background, pair.usage())))
              .toList();
      if (!failing.isEmpty()) {
        String variables = pair.label().replaceAll("\\*\\.?", "");
        unproven.putIfAbsent(
            List.of(foreground, background),
            "  %s on %s as %s in %s (its %s)"
                .formatted(
                    foreground, background, pair.usage(), String.join(", ", failing), variables));
      }
    }
    if (!unproven.isEmpty()) {
      throw new UnprovenPairsException(theme.name(), unproven.values());
    }
  }

  private static Set<Fact> facts(ProvenTheme<?> theme) {
    Set<Fact> facts = new HashSet<>();
    for (ProvenPair<?> pair : theme.proof()) {
      String mode = pair.mode().modeName();
      if (pair.passes() && pair.usage() != Usage.DECORATIVE) {
        facts.add(new Fact(mode, pair.foreground(), pair.background(), Usage.UI));
      }
      if (pair.passes() && pair.usage() == Usage.TEXT) {
        facts.add(new Fact(mode, pair.foreground(), pair.background(), Usage.TEXT));
        // Some libraries fill a button with a text colour, and label it with the page's. The WCAG
        // ratio of two opaque colours is the same either way round.
        if (pair.actual() >= TEXT_RATIO && isOpaque(theme, pair)) {
          facts.add(new Fact(mode, pair.background(), pair.foreground(), Usage.TEXT));
        }
      }
    }
    return facts;
  }

  private static boolean isOpaque(ProvenTheme<?> theme, ProvenPair<?> pair) {
    ActiveTheme mode = ActiveTheme.each(theme).get(pair.mode().ordinal());
    return List.of(pair.foreground(), pair.background()).stream()
        .allMatch(name -> mode.find(name).orElse(null) instanceof Rgba color && color.isOpaque());
  }
}
