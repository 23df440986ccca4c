package dev.hueproof.processor.diff;

import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * A pair as the build's proof measured it.
 *
 * @param lc 0 where none is required
 * @param waiver the reason for which it may fall short, if it does
 */
public record ShippedPair(
    Usage usage, Requirement required, double ratio, double lc, @Nullable String waiver) {
  /** Two tokens in a mode. */
  public record Key(String mode, String foreground, String background) {}

  boolean isProven() {
    return waiver == null && required.isMetBy(ratio, lc);
  }

  /** Its contrast as a multiple of what it needs; the smaller of the two if it needs an Lc too. */
  public double margin() {
    double share = ratio / required.ratio();
    return required.lc() > 0 ? Math.min(share, lc / required.lc()) : share;
  }

  /** Whether it is held to less than the other pair is, by its usage or by its contrast. */
  boolean promisesLessThan(ShippedPair other) {
    return Requirement.floor(usage, Level.AAA) < Requirement.floor(other.usage, Level.AAA)
        || required.ratio() < other.required.ratio()
        || required.lc() < other.required.lc();
  }
}
