package dev.hueproof.engine.rule;

import dev.hueproof.color.Contrast;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** No token has more contrast than its entity's ceiling, and no ceiling is under the floor. */
final class CeilingRule implements ProofRule {
  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    List<Problem> problems = new ArrayList<>();
    for (Member member : work.theme().members()) {
      if (member instanceof EntityDefinition entity
          && entity.ceiling() < EntityDefinition.NO_CEILING) {
        Finding.Floor floor = Requirement.describeFloor(entity.usage(), work.theme().level());
        if (entity.ceiling() < floor.ratio() && entity.waiver() == null) {
          problems.add(
              new Problem(
                  Tag.CONTRAST,
                  entity.site(),
                  new Finding.CeilingUnderFloor(entity.name(), entity.ceiling(), floor)));
        } else if (work.trusts(entity.site())) {
          firstOver(entity, work).ifPresent(problems::add);
        }
      }
    }
    return problems;
  }

  private static Optional<Problem> firstOver(EntityDefinition entity, Workspace work) {
    for (ColoredToken token : work.tokensOf(entity)) {
      for (Backdrop backdrop : token.plan().backdrops(work.modes())) {
        SolvedMode mode = backdrop.mode();
        double ratio = Contrast.ratio(token.in(mode), backdrop.color());
        double ceiling = Goal.ceiling(work.theme(), entity, mode);
        if (ratio > ceiling) {
          EntityDefinition.PinnedColor pin =
              token.plan().state().isRest() ? entity.pins().get(mode.modeName()) : null;
          return Optional.of(
              new Problem(
                  Tag.CEILING,
                  pin == null ? entity.site() : pin.site(),
                  new Finding.OverCeiling(
                      mode.modeName(),
                      token.named(mode),
                      backdrop.color(),
                      ratio,
                      ceiling,
                      pin != null)));
        }
      }
    }
    return Optional.empty();
  }
}
