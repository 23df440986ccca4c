package dev.hueproof.css;

import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.RecipeDefinition;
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
import java.util.Objects;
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
    Set<String> declared = differing(looks(base), looks(changed));
    Set<String> proven = new HashSet<>(ProvenTogether.in(base));
    proven.addAll(ProvenTogether.in(changed));
    Map<String, Object> sizes = textSizes(changed);
    Set<String> resized = differing(textSizes(base), sizes);
    boolean changesProof =
        declared.stream()
            .filter(name -> !sizes.containsKey(name) || resized.contains(name))
            .anyMatch(proven::contains);
    if (changesProof) {
      declared.addAll(proven);
    }
    // An outer fragment's inset shadow was proven with that fragment's colours and padding.
    for (RecipeDefinition recipe : changed.recipes()) {
      RecipeTokens tokens = new RecipeTokens(recipe, changed);
      if (changesProof || tokens.clearance().stream().anyMatch(declared::contains)) {
        declared.addAll(ProvenTogether.withReferences(changed, tokens.overlays()));
      }
    }
    return withUsers(changed, declared);
  }

  private static Set<String> differing(Map<String, Object> before, Map<String, Object> after) {
    Set<String> names = new HashSet<>(after.keySet());
    names.removeIf(name -> Objects.equals(before.get(name), after.get(name)));
    return names;
  }

  private static Set<String> withUsers(SolvedTheme theme, Set<String> names) {
    Map<String, List<String>> users = new HashMap<>();
    BiConsumer<String, String> uses =
        (user, used) -> users.computeIfAbsent(used, any -> new ArrayList<>()).add(user);
    for (SolvedToken token : theme.tokens()) {
      token.aliases().forEach(used -> uses.accept(token.name(), used));
    }
    for (SolvedValue value : theme.values()) {
      value.references().forEach(used -> uses.accept(value.name(), used));
    }
    Set<String> found = new HashSet<>();
    for (Deque<String> pending = new ArrayDeque<>(names); !pending.isEmpty(); ) {
      String name = pending.remove();
      if (found.add(name)) {
        pending.addAll(users.getOrDefault(name, List.of()));
      }
    }
    return found;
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
