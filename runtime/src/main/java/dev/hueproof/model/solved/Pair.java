package dev.hueproof.model.solved;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.Requirement;

/**
 * One token measured on one parent in one mode.
 *
 * @param behind the parent as seen; of a translucent parent's appearances, the worst
 * @param lc the size of the APCA contrast, or 0 where none is required
 */
public record Pair(
    SolvedMode mode,
    String foreground,
    String background,
    Rgba behind,
    Usage usage,
    boolean exempt,
    Requirement required,
    double ratio,
    double lc) {

  /** Compares unrounded. */
  public boolean passes() {
    return required.isMetBy(ratio, lc);
  }

  /** See {@link Requirement#margin}. */
  public double margin() {
    return required.margin(ratio, lc);
  }
}
