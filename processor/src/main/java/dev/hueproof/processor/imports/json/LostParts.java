package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.syntax.ValueType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the parts of a composite value that the value's type in Hueproof has no room for. */
final class LostParts {
  private static final Map<ValueType, Set<String>> KEPT =
      Map.of(
          ValueType.TEXT_STYLE,
              Set.of(
                  "fontFamily",
                  "fontSize",
                  "fontWeight",
                  "fontStyle",
                  "lineHeight",
                  "letterSpacing"),
          ValueType.SHADOW,
              Set.of(
                  "color",
                  "alpha",
                  "opacity",
                  "offsetX",
                  "offsetY",
                  "x",
                  "y",
                  "offset",
                  "blur",
                  "radius",
                  "spread",
                  "inset",
                  "type",
                  "shadowType"),
          ValueType.BORDER, Set.of("color", "width", "style"),
          ValueType.TRANSITION, Set.of("duration", "delay", "timingFunction"),
          ValueType.GRADIENT, Set.of("color", "position"),
          ValueType.LINE, Set.of());

  /** The values that change nothing, which design tools write for every property. */
  private static final Pattern NEUTRAL =
      Pattern.compile("(?i)|none|normal|original|null|0(\\.0)?(px|%)?");

  private LostParts() {}

  static Set<String> of(ValueType type, JsonNode value) {
    Set<String> lost = new LinkedHashSet<>();
    if (type == ValueType.COLOR && ColorObjects.isColor(value)) {
      ColorObjects.unread(value).stream().filter(key -> !key.equals("name")).forEach(lost::add);
    } else if (type == ValueType.FONT_WEIGHT && JsonValues.isSlanted(value.asText())) {
      lost.add("slant");
    }
    Set<String> kept = KEPT.get(type);
    if (kept != null) {
      for (JsonNode composite : value.isArray() ? value : List.of(value)) {
        composite.forEachEntry(
            (key, part) -> {
              if (!kept.contains(key) && !isNeutral(key, part)) {
                lost.add(key);
              }
            });
        lost.addAll(of(ValueType.COLOR, composite.path("color")));
        JsonFiles.keys(composite.path("style")).forEach(lost::add);
      }
    }
    return lost;
  }

  private static boolean isNeutral(String key, JsonNode part) {
    return part.isBoolean()
        ? part.asBoolean() == key.equals("visible")
        : part.isValueNode() && NEUTRAL.matcher(part.asText()).matches();
  }
}
