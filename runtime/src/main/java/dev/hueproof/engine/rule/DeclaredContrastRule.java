package dev.hueproof.engine.rule;

import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.ArrayList;
import java.util.List;

/** No entity declares less contrast than its usage needs, unless it is waived. */
final class DeclaredContrastRule implements ProofRule {
  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    List<Problem> problems = new ArrayList<>();
    for (Member member : work.theme().members()) {
      if (member instanceof EntityDefinition entity
          && entity.waiver() == null
          && !entity.is(EntityDefinition.Trait.DECLARED_IN_LC)) {
        Finding.Floor floor = Requirement.describeFloor(entity.usage(), work.theme().level());
        for (double declared : entity.rungs()) {
          if (declared < floor.ratio()) {
            problems.add(
                new Problem(
                    Tag.CONTRAST,
                    entity.site(),
                    new Finding.DeclaredUnderFloor(entity.name(), declared, floor)));
          }
        }
      }
    }
    return problems;
  }
}
