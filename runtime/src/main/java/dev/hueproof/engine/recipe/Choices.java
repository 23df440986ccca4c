package dev.hueproof.engine.recipe;

import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists the combinations of options that some rules tell apart. */
final class Choices {
  private static final String FOCUS = "focus";

  /** Focus comes together with any other state, and only a disabled component is exempt. */
  private static final List<String> STATES_WITH_FOCUS =
      List.of("rest", "hover", "press", "disabled", FOCUS, "hover and focus", "press and focus");

  private final Map<String, List<String>> variants = new LinkedHashMap<>();

  Choices(RecipeDefinition recipe, List<Rule> rules) {
    for (Rule rule : rules) {
      for (String variant : rule.when().keySet()) {
        variants.put(variant, recipe.variants().getOrDefault(variant, List.of()));
      }
    }
    if (rules.stream().anyMatch(rule -> FOCUS.equals(rule.when().get(RecipeDefinition.STATE)))) {
      variants.put(RecipeDefinition.STATE, STATES_WITH_FOCUS);
    }
  }

  /** A double, because the product may be huge. */
  double count() {
    return variants.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  List<Map<String, String>> all() {
    List<Map<String, String>> all = new ArrayList<>();
    for (int combination = 0; combination < count(); combination++) {
      Map<String, String> chosen = new LinkedHashMap<>();
      int rest = combination;
      for (Map.Entry<String, List<String>> variant : variants.entrySet()) {
        List<String> options = variant.getValue();
        chosen.put(variant.getKey(), options.get(rest % options.size()));
        rest /= options.size();
      }
      all.add(chosen);
    }
    return all;
  }

  static boolean applies(Rule rule, Map<String, String> chosen) {
    for (Map.Entry<String, String> condition : rule.when().entrySet()) {
      String option = chosen.getOrDefault(condition.getKey(), "");
      boolean holds =
          condition.getKey().equals(RecipeDefinition.STATE)
              ? (option.equals(FOCUS) ? "rest and focus" : option).contains(condition.getValue())
              : option.equals(condition.getValue());
      if (!holds) {
        return false;
      }
    }
    return true;
  }

  static boolean isDisabled(Map<String, String> options) {
    return "disabled".equals(options.get(RecipeDefinition.STATE));
  }
}
