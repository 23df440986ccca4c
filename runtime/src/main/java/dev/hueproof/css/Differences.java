package dev.hueproof.css;

import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.value.TextStyle;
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
import java.util.stream.Stream;

/** Finds the tokens that a fragment must declare. */
final class Differences {
  private Differences() {}

  /**
   * The tokens that differ, and those that refer to one, since an inherited reference would keep
   * the old value.
   *
   * <p>The rest is inherited, perhaps from another fragment. So if any token that the proof rests
   * on differs, all of them are declared, and no two fragments' colours ever meet in a pair.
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
    Set<String> proven = new HashSet<>(ProvenTogether.in(base));
    proven.addAll(ProvenTogether.in(changed));
    Map<String, Object> sizesBefore = textSizes(base);
    Set<String> sameSize = new HashSet<>();
    textSizes(changed)
        .forEach(
            (name, sizes) -> {
              if (sizes.equals(sizesBefore.get(name))) {
                sameSize.add(name);
              }
            });
    if (pending.stream().anyMatch(name -> proven.contains(name) && !sameSize.contains(name))) {
      pending.addAll(proven);
    }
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

  /**
   * The proven colours that refer, in this fragment alone, to a colour outside the theme's proof.
   * They are written as values, because an inner fragment could change that colour and nothing
   * else.
   */
  static Set<String> newReferences(SolvedTheme base, SolvedTheme changed) {
    Map<String, List<String>> before = new HashMap<>();
    base.tokens().forEach(token -> before.put(token.name(), token.aliases()));
    Set<String> guarded = ProvenTogether.in(base);
    Set<String> proven = ProvenTogether.in(changed);
    Set<String> found = new HashSet<>();
    for (SolvedToken token : changed.tokens()) {
      if (proven.contains(token.name())
          && !token.aliases().equals(before.get(token.name()))
          && token.aliases().stream()
              .anyMatch(used -> !used.isEmpty() && !guarded.contains(used))) {
        found.add(token.name());
      }
    }
    return found;
  }

  /** Of a text style, the proof rests on its size and weight alone. */
  private static Map<String, Object> textSizes(SolvedTheme theme) {
    Map<String, Object> sizes = new HashMap<>();
    for (SolvedValue value : theme.values()) {
      if (value.member().type() == ValueType.TEXT_STYLE) {
        Stream<TextStyle> styles = value.terms().map(term -> (TextStyle) term.value());
        sizes.put(
            value.name(), styles.map(style -> List.of(style.size(), style.weight())).toList());
      }
    }
    return sizes;
  }

  private static Map<String, Object> looks(SolvedTheme theme) {
    Map<String, String> forced =
        theme.definition().css().has(CssOptions.Extra.FORCED_COLORS)
            ? ForcedColors.of(theme)
            : Map.of();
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
              forced.getOrDefault(token.name(), ""),
              wide.map(
                  gamut -> theme.modes().stream().map(mode -> gamut.css(token, mode)).toList())));
    }
    theme.values().forEach(value -> looks.put(value.name(), value.cases()));
    return looks;
  }
}
