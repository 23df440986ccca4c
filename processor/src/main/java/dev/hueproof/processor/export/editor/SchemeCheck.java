package dev.hueproof.processor.export.editor;

import dev.hueproof.color.Rgba;
import dev.hueproof.format.RoleTable;
import dev.hueproof.format.UnprovenPairsException;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenPair;
import dev.hueproof.theme.ProvenTheme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks that a theme has what the table of an editor or a terminal asks for. */
final class SchemeCheck {
  private SchemeCheck() {}

  /**
   * Throws unless each role is an opaque colour, and the theme declares each pair with its usage. A
   * pair that the theme has waived counts as declared.
   */
  static void require(RoleTable table, ProvenTheme<?> theme) {
    Set<String> roles = table.roles();
    List<ActiveTheme> modes = ActiveTheme.each(theme);
    table.valuesIn(modes.get(0)).require(roles, Rgba.class);

    Set<List<Object>> declared = new HashSet<>();
    for (ProvenPair<?> pair : theme.proof()) {
      declared.add(List.of(pair.foreground(), pair.background(), pair.usage()));
    }
    List<String> unproven = new ArrayList<>();
    for (RoleTable.RolePair pair : table.pairs()) {
      if (!declared.contains(List.of(pair.foreground(), pair.background(), pair.usage()))) {
        unproven.add("  " + pair.label() + " as " + pair.usage());
      }
    }
    for (String role : roles) {
      if (modes.stream().anyMatch(mode -> !mode.color(role).isOpaque())) {
        unproven.add("  " + role + ", which is translucent; these tools take opaque colours");
      }
    }
    if (!unproven.isEmpty()) {
      throw new UnprovenPairsException(theme.name(), unproven);
    }
  }
}
