package dev.hueproof.processor.export.web;

import dev.hueproof.processor.export.common.JsObject;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.TokenCategory;
import dev.hueproof.text.Ascii;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.Length;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes Tailwind themes whose utilities read the stylesheet's variables, and so follow its modes,
 * densities and fragments wherever they nest.
 */
public final class TailwindFormat {
  private TailwindFormat() {}

  /** For Tailwind 4: the stylesheet itself, and a theme over it. */
  public static String theme(ProvenTheme<?> theme) {
    List<UtilityToken> utilities = UtilityToken.of(theme);
    // Without "reference", Tailwind would declare --radius-small as var(--radius-small).
    StringBuilder css = new StringBuilder("\n@theme inline reference {\n");
    for (UtilityToken utility : utilities) {
      if (!utility.category().tailwind.isEmpty()) {
        css.append(
            "  --%s-%s: %s;\n"
                .formatted(
                    utility.category().tailwind, utility.key(), utility.value(Length.Unit.REM)));
      }
    }
    css.append("}\n");
    shorthands(utilities)
        .forEach(
            (name, rule) -> {
              css.append("\n@utility ").append(name).append(" {\n");
              rule.forEach((property, value) -> css.append("  " + property + ": " + value + ";\n"));
              css.append("}\n");
            });
    return theme.css() + Ascii.escapeCss(css.toString());
  }

  /** For Tailwind 3: a preset. The page must load the theme's stylesheet too. */
  public static String preset(ProvenTheme<?> theme) {
    List<UtilityToken> utilities = UtilityToken.of(theme);
    JsObject preset = new JsObject();
    JsObject extend = preset.at("theme").at("extend");
    for (UtilityToken utility : utilities) {
      String value = utility.value(Length.Unit.PX);
      if (utility.category() == TokenCategory.COLOR) {
        value = "color-mix(in srgb, " + value + " calc(<alpha-value> * 100%), transparent)";
      }
      if (!utility.category().tailwind3.isEmpty()) {
        extend.at(utility.category().tailwind3).put(utility.key(), value);
      }
    }
    JsObject classes = new JsObject();
    shorthands(utilities).forEach((name, rule) -> rule.forEach(classes.at("." + name)::put));
    preset.code("plugins", "[({ addUtilities }) => addUtilities(" + classes + ")]");
    return "// " + ListedToken.GENERATED + "\n\nmodule.exports = " + preset + ";\n";
  }

  /** Makes classes for text styles and borders, for which Tailwind has no scale. */
  private static Map<String, Map<String, String>> shorthands(List<UtilityToken> utilities) {
    Map<String, Map<String, String>> classes = new LinkedHashMap<>();
    for (UtilityToken utility : utilities) {
      String value = utility.token().cssVar();
      if (utility.category() == TokenCategory.TEXT_STYLE) {
        Map<String, String> rule = new LinkedHashMap<>(Map.of("font", value));
        rule.put("letter-spacing", utility.letterSpacing());
        classes.put("type-" + utility.key(), rule);
      } else if (utility.category() == TokenCategory.BORDER) {
        classes.put("border-" + utility.key(), Map.of("border", value));
        classes.put("outline-" + utility.key(), Map.of("outline", value));
      }
    }
    return classes;
  }
}
