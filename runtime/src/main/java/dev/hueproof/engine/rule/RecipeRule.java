package dev.hueproof.engine.rule;

import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.engine.recipe.RecipeProof;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** In every combination of a recipe's options, each slot's text holds on what lies behind it. */
final class RecipeRule implements ProofRule {
  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    if (theme.recipes().isEmpty()) {
      return List.of();
    }
    Proof proof = new Proof(theme);
    List<Site> faulty = work.problems().stream().map(Problem::site).toList();
    List<Problem> problems = new ArrayList<>();
    for (RecipeDefinition recipe : theme.recipes()) {
      if (Stream.concat(
              Stream.of(recipe.site()), recipe.rules().stream().map(RecipeDefinition.Rule::site))
          .allMatch(site -> work.trusts(site) && !faulty.contains(site))) {
        problems.addAll(
            new RecipeProof(recipe, theme, proof)
                .check(claim -> !faulty.isEmpty() && isReported(claim, theme, proof, work)));
      }
    }
    return problems;
  }

  /** Whether a claim has a stand-in for a colour, or a declared pair that fails by itself. */
  private static boolean isReported(Claim claim, SolvedTheme theme, Proof proof, Workspace work) {
    Claim pair = new Claim(claim.foreground(), claim.backgrounds().subList(0, 1), claim.usage());
    return proof.failures(pair).stream().anyMatch(each -> each.outcome() == Verdict.Outcome.SHORT)
        || Stream.concat(Stream.of(claim.foreground()), claim.backgrounds().stream())
            .flatMap(
                layer ->
                    layer instanceof Layer.Token token
                        ? proof.color(token.name()).stream()
                        : Stream.empty())
            .anyMatch(token -> !work.trusts(theme.token(token.name()).member().site()));
  }
}
