package dev.hueproof.engine.recipe;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the shadows that lie between text and its fill. */
final class Shadows {
  /**
   * One layer of a shadow that reaches the text.
   *
   * @param color empty if it cannot be known
   */
  record Veil(Declared source, Optional<Rgba> color) {}

  private Shadows() {}

  /** The layers of a box's inset shadows that its padding does not hold, the top one first. */
  static List<Veil> inset(SlotBox box, Scene scene) {
    List<Veil> veils = new ArrayList<>();
    for (Declared shadow : box.all(CssProperty.Kind.SHADOW)) {
      if (shadow.property().endsWith("box-shadow")) {
        for (List<String> words : layers(shadow, scene)) {
          if (mayBeInset(words) && !isClear(words, box, scene)) {
            veils.add(new Veil(shadow, color(words)));
          }
        }
      }
    }
    return veils;
  }

  /** The layers of the text shadow that a slot has or inherits. */
  static List<Veil> ofText(SlotBox slot, SlotBox root, Scene scene) {
    return slot
        .get("text-shadow")
        .filter(own -> !own.value().matches("(?i)inherit|unset|revert(-layer)?"))
        .or(() -> root.get("text-shadow"))
        .stream()
        .flatMap(
            shadow ->
                layers(shadow, scene).stream()
                    .filter(words -> !words.equals(List.of("inherit")))
                    .map(words -> new Veil(shadow, color(words))))
        .toList();
  }

  private static List<List<String>> layers(Declared shadow, Scene scene) {
    String css = scene.css(shadow.value());
    return css.matches("none|initial|unset|revert(-layer)?")
        ? List.of()
        : CssText.split(css, ',').stream().map(layer -> CssText.split(layer, ' ')).toList();
  }

  /**
   * A value from the page may hide the keyword if it comes first. Later, it is a length or the
   * colour.
   */
  private static boolean mayBeInset(List<String> words) {
    return words.contains("inset")
        || words.contains("inherit")
        || (!words.isEmpty() && HarmlessValues.isFromPage(words.get(0)));
  }

  private static boolean isClear(List<String> words, SlotBox box, Scene scene) {
    List<Optional<Extent>> lengths =
        words.stream().filter(HarmlessValues::isNumeric).map(Extent::length).toList();
    long others = words.stream().filter(word -> !word.equals("inset")).count() - lengths.size();
    boolean mayHideLength = lengths.size() < 4 && others > 1;
    if (lengths.size() < 2 || mayHideLength || lengths.contains(Optional.<Extent>empty())) {
      return false;
    }
    Extent x = lengths.get(0).orElseThrow();
    Extent y = lengths.get(1).orElseThrow();
    double reach = lengths.stream().skip(2).mapToDouble(each -> each.orElseThrow().most()).sum();
    return box.clears(
        scene, reach + y.most(), reach - x.least(), reach - y.least(), reach + x.most());
  }

  private static Optional<Rgba> color(List<String> words) {
    List<String> rest =
        words.stream()
            .filter(word -> !word.equals("inset") && !HarmlessValues.isNumeric(word))
            .toList();
    try {
      return rest.size() == 1 ? Optional.of(Rgba.parse(rest.get(0))) : Optional.empty();
    } catch (IllegalArgumentException notLiteral) {
      return Optional.empty();
    }
  }
}
