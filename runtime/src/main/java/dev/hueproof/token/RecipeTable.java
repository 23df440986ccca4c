package dev.hueproof.token;

import dev.hueproof.token.judge.SlotChange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A recipe's rules with one option chosen for each variant. Generated code calls this; applications
 * have no need to. Immutable.
 *
 * @param <M> the theme's modes
 */
public final class RecipeTable<M extends ThemeMode> {
  private record Row(String slot, Map<String, String> when, Map<String, String> tokens) {}

  private final String className;
  private final Function<String, Optional<DesignToken<M, ?>>> theme;
  private final List<Row> rows;
  private final Map<String, String> chosen;

  private RecipeTable(
      String className,
      Function<String, Optional<DesignToken<M, ?>>> theme,
      List<Row> rows,
      Map<String, String> chosen) {
    this.className = className;
    this.theme = theme;
    this.rows = rows;
    this.chosen = chosen;
  }

  /**
   * Reads a recipe.
   *
   * @param defaults {@code variant=option} pairs between spaces
   * @param rules weakest first, each a slot, its conditions and its {@code property=token} pairs,
   *     between tabs; a property that is not a lone token has an empty one
   */
  public static <M extends ThemeMode> RecipeTable<M> of(
      String className,
      Function<String, Optional<DesignToken<M, ?>>> theme,
      String defaults,
      String... rules) {
    List<Row> rows =
        Arrays.stream(rules)
            .map(rule -> rule.split("\t", -1))
            .map(fields -> new Row(fields[0], pairs(fields[1]), pairs(fields[2])))
            .toList();
    return new RecipeTable<>(className, theme, rows, pairs(defaults));
  }

  /** The same recipe with another option. */
  public RecipeTable<M> with(String variant, String option) {
    Map<String, String> changed = new LinkedHashMap<>(chosen);
    changed.put(variant, option);
    return new RecipeTable<>(className, theme, rows, changed);
  }

  /** What the rules give a slot. */
  public SlotStyle<M> slot(String slot) {
    List<String> classes = new ArrayList<>();
    // The browser knows the state by itself.
    Map<String, String> options = new LinkedHashMap<>(chosen);
    options.remove("state");
    if (slot.equals("root")) {
      classes.add(className);
      options.forEach((variant, option) -> classes.add(className + "--" + variant + "-" + option));
    } else {
      classes.add(className + "__" + slot);
    }
    Map<String, DesignToken<M, ?>> tokens = new HashMap<>();
    for (Row row : rows) {
      if (row.slot.equals(slot) && chosen.entrySet().containsAll(row.when.entrySet())) {
        row.tokens.forEach(
            (property, name) ->
                tokens.compute(property, (key, old) -> theme.apply(name).orElse(null)));
      }
    }
    return new SlotStyle<>(
        theme,
        new SlotChange(className, options, slot, false, List.of()),
        classes,
        tokens,
        Map.of());
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : text.split(" ", -1)) {
      int sign = pair.indexOf('=');
      if (sign > 0) {
        pairs.put(pair.substring(0, sign), pair.substring(sign + 1));
      }
    }
    return pairs;
  }
}
