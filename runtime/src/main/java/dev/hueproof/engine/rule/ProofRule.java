package dev.hueproof.engine.rule;

import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.List;

/** One thing that must be true of a solved theme. A rule only reads, and reports nothing itself. */
public interface ProofRule {
  /** Every rule. The problems of one method are shown in this order. */
  List<ProofRule> ALL =
      List.of(
          new EvenLightnessRule(),
          new CeilingRule(),
          new DeclaredContrastRule(),
          new ContrastRule(),
          new DistinctRule(),
          new SizeRule(),
          new RecipeRule());

  /**
   * Returns what breaks the rule.
   *
   * @param work tells how the tokens stand on each other, and which methods rest on a stand-in for
   *     an error that is already reported
   */
  List<Problem> check(SolvedTheme theme, Workspace work);
}
