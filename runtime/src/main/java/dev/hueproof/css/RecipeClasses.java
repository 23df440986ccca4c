package dev.hueproof.css;

import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a recipe's classes. Every rule is as specific as one class, so their order decides, as it
 * does in Java and in the proof.
 */
final class RecipeClasses {
  private static final String INACTIVE = ":disabled, [aria-disabled=\"true\"]";

  /** The states that may set colours exclude each other, since no mix of them is proven. */
  private static final Map<String, String> STATES =
      Map.of(
          "rest", ":not(:hover, :active, " + INACTIVE + ")",
          "hover", ":hover:not(:active, " + INACTIVE + ")",
          "press", ":active:not(" + INACTIVE + ")",
          "focus", ":focus-visible",
          "disabled", ":is(" + INACTIVE + ")");

  private RecipeClasses() {}

  static void write(
      RecipeDefinition recipe, SolvedTheme theme, TokenProperties properties, Sheet sheet) {
    String root = Selectors.className(theme.definition().classPrefix() + recipe.name());
    for (RecipeDefinition.Rule rule : recipe.rules()) {
      Map<String, String> declarations = new LinkedHashMap<>();
      rule.style()
          .forEach(
              (property, value) -> {
                String token = RecipeDefinition.tokenOf(value);
                declarations.putAll(
                    property.equals("font") && !token.isEmpty()
                        ? properties.font(token)
                        : Map.of(property, properties.expand(value)));
              });
      sheet.rule(selector(recipe, rule, root), declarations);
    }
  }

  private static String selector(RecipeDefinition recipe, RecipeDefinition.Rule rule, String root) {
    boolean isRoot = rule.slot().equals(RecipeDefinition.ROOT);
    StringBuilder conditions = new StringBuilder();
    rule.when()
        .forEach(
            (variant, option) -> {
              List<String> options = recipe.variants().getOrDefault(variant, List.of());
              String stem = root + "--" + variant + "-";
              if (variant.equals(RecipeDefinition.STATE)) {
                conditions.append(STATES.get(option));
              } else if (options.indexOf(option) > 0) {
                conditions.append(stem).append(option);
              } else if (options.size() > 1) {
                // The default holds without its class, too.
                conditions.append(
                    options.stream()
                        .skip(1)
                        .collect(Collectors.joining(", " + stem, ":not(" + stem, ")")));
              }
            });
    String own = isRoot ? root : root + "__" + rule.slot();
    if (conditions.isEmpty()) {
      return own;
    }
    // A slot follows its root's options, so the two cannot be mixed into an unproven pair.
    return own + ":where(" + (isRoot ? conditions : root + conditions + " *") + ")";
  }
}
