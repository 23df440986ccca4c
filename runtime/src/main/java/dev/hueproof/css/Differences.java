package dev.hueproof.css;

import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds the tokens that a fragment must declare. */
final class Differences {
  private Differences() {}

  /**
   * The tokens that differ, and those that refer to one. An inherited reference would keep the old
   * value.
   */
  static Set<String> between(SolvedTheme base, SolvedTheme changed) {
    Map<String, Object> before = looks(base);
    Deque<String> pending = new ArrayDeque<>();
    looks(changed)
        .forEach(
            (name, look) -> {
              if (!look.equals(before.get(name))) {
                pending.add(name);
              }
            });
    Map<String, List<String>> users = new HashMap<>();
    BiConsumer<String, String> uses =
        (user, used) -> users.computeIfAbsent(used, any -> new ArrayList<>()).add(user);
    changed
        .tokens()
        .forEach(token -> token.aliases().forEach(used -> uses.accept(token.name(), used)));
    changed
        .values()
        .forEach(value -> value.references().forEach(used -> uses.accept(value.name(), used)));
    Set<String> differing = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.remove();
      if (differing.add(name)) {
        pending.addAll(users.getOrDefault(name, List.of()));
      }
    }
    return differing;
  }

  private static Map<String, Object> looks(SolvedTheme theme) {
    Map<String, Object> looks = new HashMap<>();
    Optional<WideGamut> wide =
        Optional.of(theme)
            .filter(t -> t.definition().css().has(CssOptions.Extra.DISPLAY_P3))
            .map(WideGamut::of);
    for (SolvedToken token : theme.tokens()) {
      looks.put(
          token.name(),
          List.of(
              token.values(),
              token.aliases(),
              wide.map(
                  gamut -> theme.modes().stream().map(mode -> gamut.css(token, mode)).toList())));
    }
    theme.values().forEach(value -> looks.put(value.name(), value.cases()));
    return looks;
  }
}
