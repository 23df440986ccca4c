package dev.hueproof.css;

import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    String name = theme.definition().classPrefix() + recipe.name();
    String root = Selectors.className(name);
    Set<String> flags = new HashSet<>();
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
      String conditions = conditions(recipe, rule, root);
      boolean isRoot = rule.slot().equals(RecipeDefinition.ROOT);
      String own = isRoot ? root : root + "__" + rule.slot();
      if (conditions.isEmpty()) {
        sheet.rule(own, declarations);
      } else if (isRoot) {
        sheet.rule(own + ":where(" + conditions + ")", declarations);
      } else if (!declarations.isEmpty()) {
        sheet.rule(own + ":where(" + insideNearest(root, conditions) + ")", declarations);
        // No selector finds the nearest root at any depth, but an inherited property does.
        String flag = flag(name, rule);
        if (flags.add(flag)) {
          sheet.rule(root, Map.of(flag, "0"));
          sheet.rule(root + ":where(" + conditions + ")", Map.of(flag, "1"));
        }
        sheet.block("@container style(" + flag + ": 1)", () -> sheet.rule(own, declarations));
      }
    }
  }

  /**
   * Selects what has a matching root as its nearest, so that a slot and its root cannot be mixed
   * into an unproven pair. It serves browsers without style queries. It never selects too much, and
   * misses only under five roots that match and fail by turns.
   */
  private static String insideNearest(String root, String conditions) {
    String matching = root + conditions + " ";
    String turn = matching + root + ":not(" + conditions + ") ";
    return matching + ":not(" + turn + "*), " + turn + matching + ":not(" + turn + turn + "*)";
  }

  /** The property by which a root tells its slots that a rule holds. No token has an underscore. */
  private static String flag(String className, RecipeDefinition.Rule rule) {
    return rule.when().entrySet().stream()
        .map(condition -> "_" + condition.getKey() + "_" + condition.getValue())
        .collect(Collectors.joining("", "--" + className, ""));
  }

  /** What a root must match for a rule to hold, or empty. */
  private static String conditions(
      RecipeDefinition recipe, RecipeDefinition.Rule rule, String root) {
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
    return conditions.toString();
  }
}
