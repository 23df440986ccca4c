package dev.hueproof.processor.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;

/**
 * Writes a theme's style guide. The page holds the theme as JSON, which {@code theme.js} reads, and
 * draws only what is asked for, so that a large theme opens as quickly as a small one.
 */
public final class StyleGuide {
  private StyleGuide() {}

  /** One HTML page that needs no other file. */
  public static String write(SolvedTheme theme, String typeName) {
    return StyleGuidePage.write(theme.definition().title(), data(theme, typeName));
  }

  private static ObjectNode data(SolvedTheme theme, String typeName) {
    ThemeDefinition definition = theme.definition();
    ObjectNode data =
        JsonNodeFactory.instance
            .objectNode()
            .put("title", definition.title())
            .put("description", definition.description())
            .put("model", definition.model().name())
            .put("tokensClass", typeName + "Tokens")
            .put("cssPrefix", definition.cssPrefix())
            .put("classPrefix", definition.classPrefix())
            .put("colorFunction", definition.css().colorFunction());
    ArrayNode modes = data.putArray("modes");
    theme.modes().forEach(mode -> mode(modes.addObject(), mode));
    TokenRows.write(theme, data);
    PairRows.write(theme, data);
    ArrayNode pruned = data.putArray("pruned");
    theme.pruned().forEach(token -> pruned.addArray().add(token.name()).add(token.reason()));
    ArrayNode recipes = data.putArray("recipes");
    theme.recipes().forEach(recipe -> recipe(recipes.addObject(), recipe));
    return data;
  }

  private static void mode(ObjectNode json, SolvedMode mode) {
    json.put("name", mode.modeName())
        .put("background", mode.modeBackground().hex())
        .put("level", mode.definition().level().name())
        .put("dark", mode.isDarkMode())
        .put("highContrast", mode.isHighContrastMode());
  }

  private static void recipe(ObjectNode json, RecipeDefinition recipe) {
    json.put("name", recipe.name());
    recipe.on().forEach(json.putArray("on")::add);
    ObjectNode variants = json.putObject("variants");
    recipe.variants().forEach((name, options) -> options.forEach(variants.putArray(name)::add));
    ObjectNode slots = json.putObject("slots");
    recipe.slots().forEach((name, usage) -> slots.put(name, usage.name()));
    ArrayNode rules = json.putArray("rules");
    for (RecipeDefinition.Rule rule : recipe.rules()) {
      ObjectNode entry = rules.addObject().put("slot", rule.slot());
      rule.when().forEach(entry.putObject("when")::put);
      rule.style().forEach(entry.putObject("style")::put);
    }
  }
}
