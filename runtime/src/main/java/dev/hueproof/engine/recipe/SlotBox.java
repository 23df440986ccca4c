package dev.hueproof.engine.recipe;

import dev.hueproof.engine.recipe.CssProperty.Kind;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.text.CssText;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The declarations that win on one slot's element, weakest first. */
record SlotBox(Map<String, Declared> winners) {
  /** A line at the edge that is no deeper than this many pixels does not hide text. */
  static final double THIN = 3;

  private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

  /** Applies the slot's rules among some that hold, and keeps the properties that matter. */
  static SlotBox of(String slot, List<Rule> rules, Predicate<String> matters) {
    Map<String, Declared> winners = new LinkedHashMap<>();
    for (Rule rule : rules) {
      if (rule.slot().equals(slot)) {
        rule.style()
            .forEach(
                (property, value) -> {
                  winners.remove(property);
                  winners.put(property, new Declared(property, value, rule));
                });
      }
    }
    winners.keySet().removeIf(matters.negate());
    return new SlotBox(winners);
  }

  List<Declared> list() {
    return List.copyOf(winners.values());
  }

  Optional<Declared> get(String property) {
    return Optional.ofNullable(winners.get(property));
  }

  List<Declared> all(Kind kind) {
    return winners.values().stream().filter(each -> CssProperty.is(each.property(), kind)).toList();
  }

  boolean has(String property, String keyword) {
    return get(property).filter(each -> each.value().equalsIgnoreCase(keyword)).isPresent();
  }

  /** The fill, unless it is transparent or the element has no box to paint it in. */
  Optional<Declared> fill() {
    return get(RecipeDefinition.FILL)
        .filter(fill -> !fill.token().isEmpty() && !has("display", "contents"));
  }

  /**
   * Whether paint stays clear of the text.
   *
   * @param depths how far it reaches in from the top, right, bottom and left
   */
  boolean clears(Scene scene, double... depths) {
    double[] padding = sides("padding", 0, scene);
    for (int side = 0; side < padding.length; side++) {
      if (depths[side] > Math.max(THIN, padding[side])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the element is stretched over all of the one around it. */
  boolean coversParent(Scene scene) {
    double[] inset = sides("inset", Double.POSITIVE_INFINITY, scene);
    boolean wide = has("width", "100%") || has("inline-size", "100%");
    boolean tall = has("height", "100%") || has("block-size", "100%");
    return has("position", "absolute")
        && (tall || Math.max(inset[0], inset[2]) <= THIN)
        && (wide || Math.max(inset[1], inset[3]) <= THIN);
  }

  /** The least pixels that a shorthand and its longhands give each side, clockwise from the top. */
  private double[] sides(String shorthand, double unknown, Scene scene) {
    double[] sides = {unknown, unknown, unknown, unknown};
    // Start and end swap with the direction of writing, so the lesser counts for both.
    Map<String, Double> logical = new LinkedHashMap<>();
    for (Declared each : winners.values()) {
      String name = CssProperty.unprefixed(each.property());
      name = SIDES.contains(name) ? "inset-" + name : name;
      if (!name.startsWith(shorthand)) {
        continue;
      }
      double[] lengths =
          CssText.split(scene.css(each.value()), ' ').stream()
              .mapToDouble(word -> Extent.length(word).map(Extent::least).orElse(unknown))
              .toArray();
      String part = name.substring(Math.min(name.length(), shorthand.length() + 1));
      if (part.isEmpty()) {
        // A missing value repeats the opposite side's, or else the top's.
        Arrays.setAll(sides, i -> lengths[i < lengths.length ? i : i % 2 % lengths.length]);
        logical.clear();
      } else if (SIDES.contains(part)) {
        sides[SIDES.indexOf(part)] = lengths[0];
      } else {
        int first = part.matches("block.*|before|after") ? 0 : 1;
        double least = Arrays.stream(lengths).min().orElse(unknown);
        if (part.equals("block") || part.equals("inline")) {
          logical.keySet().removeIf(end -> end.startsWith(part));
        } else {
          String other =
              part.endsWith("end") ? part.replace("end", "start") : part.replace("start", "end");
          double opposite =
              other.equals(part)
                  ? unknown
                  : logical.getOrDefault(other, Math.min(sides[first], sides[first + 2]));
          logical.put(part, least);
          least = Math.min(least, opposite);
        }
        sides[first] = least;
        sides[first + 2] = least;
      }
    }
    return sides;
  }
}
