package dev.hueproof.processor.export.editor;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.format.MissingRolesException;
import dev.hueproof.processor.export.roles.UnprovenPairsException;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenPair;
import dev.hueproof.theme.ProvenTheme;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The text that a kind of tool lays on each of its backgrounds, which a theme must have proven. */
public enum SchemeRoles {
  TERMINAL("TerminalTheme"),
  EDITOR("EditorTheme");

  private static final String ANSI = "black red green yellow blue magenta cyan white";
  private static final String PLAIN = "foreground foreground-muted accent";
  private static final String CODE =
      " keyword function string type constant property operator comment error warning info success";
  private static final String GROUNDS = "background current-line selection panel";
  private static final String MARKS = " match diff-added diff-changed diff-removed";

  private final String preset;

  SchemeRoles(String preset) {
    this.preset = preset;
  }

  /**
   * Throws unless the theme has each role, opaque, and declares each pair. A waiver is honoured.
   */
  void require(ProvenTheme<?> theme) {
    Set<List<String>> pairs = pairs();
    Set<String> roles = new TreeSet<>(Set.of("border"));
    pairs.forEach(roles::addAll);
    List<ActiveTheme> modes = ActiveTheme.each(theme);
    List<String> missing =
        roles.stream()
            .filter(role -> !(modes.get(0).find(role).orElse(null) instanceof Rgba))
            .toList();
    if (!missing.isEmpty()) {
      throw new MissingRolesException(theme.name(), missing, preset);
    }
    for (ProvenPair<?> pair : theme.proof()) {
      if (pair.usage() == Usage.TEXT) {
        pairs.remove(List.of(pair.foreground(), pair.background()));
      }
    }
    List<String> unproven = new ArrayList<>();
    pairs.forEach(pair -> unproven.add("  " + String.join(" on ", pair) + " as TEXT"));
    roles.stream()
        .filter(role -> modes.stream().anyMatch(mode -> !mode.color(role).isOpaque()))
        .forEach(
            role ->
                unproven.add(
                    "  " + role + ", which is translucent; these tools take opaque colours"));
    if (!unproven.isEmpty()) {
      throw new UnprovenPairsException(theme.name(), unproven);
    }
  }

  private Set<List<String>> pairs() {
    Set<List<String>> pairs = new LinkedHashSet<>();
    add("on-cursor", "cursor", pairs);
    add(ANSI.replaceAll("\\w+", "ansi-$0 ansi-bright-$0"), GROUNDS, pairs);
    add(this == EDITOR ? PLAIN + CODE : PLAIN, this == EDITOR ? GROUNDS + MARKS : GROUNDS, pairs);
    return pairs;
  }

  private static void add(String foregrounds, String backgrounds, Set<List<String>> pairs) {
    for (String foreground : foregrounds.split(" ", -1)) {
      for (String background : backgrounds.split(" ", -1)) {
        pairs.add(List.of(foreground, background));
      }
    }
  }
}
