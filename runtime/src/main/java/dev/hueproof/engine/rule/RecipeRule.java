package dev.hueproof.engine.rule;

import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** In every combination of a recipe's options, each slot's text is on a fill where it is proven. */
final class RecipeRule implements ProofRule {
  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    List<Problem> problems = new ArrayList<>();
    Map<String, SolvedToken> colors = new HashMap<>();
    for (RecipeDefinition recipe : theme.recipes()) {
      if (colors.isEmpty()) {
        theme.tokens().forEach(token -> colors.put(token.name(), token));
      }
      if (work.trusts(recipe.site())
          && recipe.rules().stream().allMatch(rule -> work.trusts(rule.site()))) {
        problems.addAll(RecipeProof.check(recipe, colors, work));
      }
    }
    return problems;
  }
}
