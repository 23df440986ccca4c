package dev.hueproof.engine.solve;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.search.PassingRange;
import dev.hueproof.engine.search.Rounding;
import dev.hueproof.engine.search.Side;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.solved.SolvedMode;
import java.util.List;

/** Holds an entity's tokens under its highest contrast. Where the two conflict, the floor wins. */
public record Ceiling(EntityDefinition entity, Workspace work) {

  /** The colour, or the nearest on its ramp that is under the ceiling. */
  Rgba lower(Rgba color, PlannedToken plan, List<SolvedMode> modes, Ramp ramp) {
    List<Backdrop> backdrops = plan.backdrops(modes);
    if (isUnder(color, backdrops)) {
      return color;
    }
    Side side = Side.of(color, backdrops);
    double luminance = color.luminance();
    for (Backdrop backdrop : backdrops) {
      double behind = backdrop.luminance();
      luminance =
          side.isLighterThan(backdrop)
              ? Math.min(
                  luminance,
                  Luminance.lighterBy(behind, Goal.ceiling(work.theme(), entity, backdrop.mode())))
              : Math.max(
                  luminance,
                  Luminance.darkerBy(behind, Goal.ceiling(work.theme(), entity, backdrop.mode())));
    }
    PassingRange floor = new PassingRange(ramp, side, backdrops, Goal::least);
    double inward = luminance < color.luminance() ? -1 : 1;
    Rgba lowered =
        Rounding.near(
            ramp,
            luminance,
            inward,
            trial ->
                isUnder(trial, backdrops) && (entity.waiver() != null || floor.accepts(trial)));
    return lowered == null ? color : lowered;
  }

  private boolean isUnder(Rgba color, List<Backdrop> backdrops) {
    return backdrops.stream()
        .allMatch(
            b -> Contrast.ratio(color, b.color()) <= Goal.ceiling(work.theme(), entity, b.mode()));
  }
}
