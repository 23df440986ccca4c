package dev.hueproof.engine.plan;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.LcBridge;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.solved.SolvedMode;

/**
 * The contrast of one token in one mode.
 *
 * @param required what the proof demands
 * @param least what the solver must not go under; lower than required only under a waiver
 * @param aim what the solver tries for
 */
public record Goal(Requirement required, Requirement least, Requirement aim) {
  /** APCA reports nothing between 0 and this, so fainter contrast is measured as a ratio. */
  private static final double FAINTEST_LC = 7.5;

  public static Goal of(
      ThemeDefinition theme,
      EntityDefinition entity,
      double declared,
      State state,
      SolvedMode mode) {
    if (entity.kind() == Kind.SURFACE && declared == 1) {
      return exactly(new Requirement(1, 0));
    }
    double restAim = declared * mode.definition().contrast();
    double aim = tidy(Math.max(1, restAim * state.contrast()));
    double asked = Math.min(declared, aim);
    double floor =
        state.isExempt() ? 1 : Requirement.floor(entity.usage(), mode.definition().level());
    boolean waivedUnder =
        entity.waiver() != null && declared < Requirement.floor(entity.usage(), theme.level());
    double heldFloor = waivedUnder ? 1 : floor;
    // If the floor raises the rest token, a stronger state multiplies the floor too. Otherwise both
    // would get the same colour.
    double liftedFloor = tidy(heldFloor * (heldFloor > 1 ? Math.max(1, state.contrast()) : 1));
    return new Goal(
        measured(theme.model(), floor, asked),
        measured(theme.model(), heldFloor, asked),
        measured(theme.model(), liftedFloor, aim));
  }

  /** Text at the floor of the mode's level. */
  public static Goal text(ThemeDefinition theme, SolvedMode mode) {
    double floor = Requirement.floor(Usage.TEXT, mode.definition().level());
    return exactly(measured(theme.model(), floor, Requirement.floor(Usage.TEXT, theme.level())));
  }

  public static Goal exactly(Requirement requirement) {
    return new Goal(requirement, requirement, requirement);
  }

  /** The highest ratio in a mode. A mode with a higher floor than the theme's lifts it as much. */
  public static double ceiling(ThemeDefinition theme, EntityDefinition entity, SolvedMode mode) {
    double lift =
        Requirement.floor(entity.usage(), mode.definition().level())
            / Requirement.floor(entity.usage(), theme.level());
    return entity.ceiling() * Math.max(1, lift);
  }

  private static Requirement measured(ContrastModel model, double floor, double ratio) {
    double lc = LcBridge.toLc(ratio);
    return model == ContrastModel.WCAG || lc < FAINTEST_LC
        ? new Requirement(Math.max(floor, ratio), 0)
        : new Requirement(floor, lc);
  }

  /** Removes floating-point error, so that 4.5 x 0.4 is exactly 1.8. */
  private static double tidy(double ratio) {
    return Math.round(ratio * 1e9) / 1e9;
  }
}
