package dev.hueproof.engine.solve;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.rule.ContrastDiagnostics;
import dev.hueproof.engine.search.PassingRange;
import dev.hueproof.engine.search.Rounding;
import dev.hueproof.engine.search.Side;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Tag;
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
      double behind = backdrop.color().luminance();
      luminance =
          side.isLighterThan(backdrop)
              ? Math.min(luminance, Luminance.lighterBy(behind, in(backdrop.mode())))
              : Math.max(luminance, Luminance.darkerBy(behind, in(backdrop.mode())));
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

  /** Reports the first pair that is over, from the proof's own measurements. */
  public void check(List<ColoredToken> swatches) {
    double floor = Requirement.floor(entity.usage(), work.theme().level());
    if (entity.ceiling() < floor && entity.waiver() == null) {
      work.report(
          Tag.CONTRAST,
          entity.site(),
          entity.name()
              + " has a ceiling of "
              + ContrastDiagnostics.ratio(entity.ceiling())
              + ", but "
              + ContrastDiagnostics.floorOf(entity.usage(), work.theme().level())
              + ". Raise it, or add @Waive with a reason.");
      return;
    }
    for (ColoredToken swatch : work.trusts(entity.site()) ? swatches : List.<ColoredToken>of()) {
      for (Backdrop backdrop : swatch.plan().backdrops(work.modes())) {
        if (!isUnder(swatch.in(backdrop.mode()), List.of(backdrop))) {
          report(swatch, backdrop);
          return;
        }
      }
    }
  }

  private void report(ColoredToken swatch, Backdrop backdrop) {
    SolvedMode mode = backdrop.mode();
    EntityDefinition.PinnedColor pin =
        swatch.plan().state().isRest() ? entity.pins().get(mode.modeName()) : null;
    // Rounded up, or a ratio just over would print as the ceiling itself.
    double ratio = Math.ceil(Contrast.ratio(swatch.in(mode), backdrop.color()) * 100) / 100;
    work.report(
        Tag.CEILING,
        pin == null ? entity.site() : pin.site(),
        swatch.plan().label()
            + " ("
            + swatch.in(mode)
            + ") is "
            + ContrastDiagnostics.ratio(ratio)
            + " on "
            + backdrop.color()
            + " in mode "
            + mode.modeName()
            + ", over its ceiling of "
            + ContrastDiagnostics.ratio(in(mode))
            + ". "
            + (pin == null
                ? "Any less would fall short on a parent. Raise the ceiling, or bring the parents closer."
                : "Pin a quieter colour, or raise the ceiling."));
  }

  private boolean isUnder(Rgba color, List<Backdrop> backdrops) {
    return backdrops.stream().allMatch(b -> Contrast.ratio(color, b.color()) <= in(b.mode()));
  }

  /** A mode with a higher floor than the theme's lifts the ceiling as much. */
  private double in(SolvedMode mode) {
    double lift =
        Requirement.floor(entity.usage(), mode.definition().level())
            / Requirement.floor(entity.usage(), work.theme().level());
    return entity.ceiling() * Math.max(1, lift);
  }
}
