package dev.hueproof.engine.recipe;

import dev.hueproof.engine.proof.Claim;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.RecipeFinding;
import dev.hueproof.model.problem.Tag;
import java.util.List;
import java.util.Optional;

/**
 * What is wrong with one slot in one combination of options.
 *
 * @param involved the rules that it follows from, the one to blame last
 * @param claim the one that failed, if any did
 */
record Fault(Tag tag, Finding finding, List<Rule> involved, Optional<Claim> claim) {
  Fault(Tag tag, RecipeFinding finding, List<Rule> involved, Optional<Claim> claim) {
    this(tag, new Finding.InRecipe(finding), involved, claim);
  }

  static Fault tooMany(RecipeDefinition recipe, Rule rule, int most) {
    String message =
        "recipe " + recipe.name() + " has over " + most + " combinations of colours. Split it.";
    return new Fault(Tag.LIMIT, new Finding.Described(message), List.of(rule), Optional.empty());
  }

  /** The rule to blame. */
  Rule rule() {
    return involved.get(involved.size() - 1);
  }
}
