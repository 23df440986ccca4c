package dev.hueproof.engine.solve;

import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Tint;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the ramps that an entity's {@code color} names. */
final class EntityRamps {
  private EntityRamps() {}

  /** For each of the entity's colours, its ramp in each mode. */
  static List<List<Ramp>> of(EntityDefinition entity, Workspace work) {
    if (entity.colors().isEmpty()) {
      return List.of(
          work.modes().stream().map(mode -> work.rampOf(mode.modeBackground())).toList());
    }
    List<List<Ramp>> byTint = new ArrayList<>();
    for (Tint tint : entity.colors()) {
      byTint.add(ramps(tint, entity, work));
    }
    return byTint;
  }

  static Finding noPalette(String name, Workspace work) {
    return work.member(name) == null
        ? new Finding.UnknownName(
            Sought.PALETTE, name, work.memberNames(PaletteDefinition.class::isInstance))
        : new Finding.WrongKind(Sought.PALETTE, name);
  }

  private static List<Ramp> ramps(Tint tint, EntityDefinition entity, Workspace work) {
    String name = tint.palette();
    if (name.isEmpty()) {
      List<Ramp> ramps = new ArrayList<>();
      for (SolvedMode mode : work.modes()) {
        ramps.add(
            work.rampOf(ExpressionEvaluator.evaluate(tint.color(), mode, entity.site(), work)));
      }
      return ramps;
    }
    Member member = work.member(name);
    if (member instanceof PaletteDefinition) {
      if (!work.trusts(member.site())) {
        work.distrust(entity.site());
      }
      if (!work.rampsOf(member).isEmpty()) {
        return work.rampsOf(member);
      }
    } else {
      work.rejectReference(entity.site(), noPalette(name, work));
    }
    return Collections.nCopies(work.modes().size(), Ramp.of(ExpressionEvaluator.STAND_IN));
  }
}
