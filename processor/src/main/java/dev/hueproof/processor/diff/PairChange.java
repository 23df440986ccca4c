package dev.hueproof.processor.diff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A pair that is worse off than it was.
 *
 * @param before null if the old build did not measure it
 * @param after null if the new build does not measure it
 */
public record PairChange(
    Kind kind, ShippedPair.Key key, @Nullable ShippedPair before, @Nullable ShippedPair after) {
  /** How it is worse off, the gravest first. */
  public enum Kind {
    /** It falls short without a waiver, in a build where contrast only warns. */
    FAILING,
    /** It was proven, and both tokens are still there, but it is no longer measured. */
    UNPROVEN,
    /** It falls short under a waiver, which it did not before. */
    WAIVED,
    /** It is proven for a lesser usage or to a lower contrast. */
    LOWERED,
    /** Its margin is smaller. */
    SHRUNK
  }

  static Optional<PairChange> between(
      ShippedPair.Key key, @Nullable ShippedPair before, @Nullable ShippedPair after) {
    return Optional.ofNullable(kindOf(before, after))
        .map(kind -> new PairChange(kind, key, before, after));
  }

  private static @Nullable Kind kindOf(@Nullable ShippedPair before, @Nullable ShippedPair after) {
    if (after == null) {
      return before != null && before.isProven() ? Kind.UNPROVEN : null;
    }
    if (after.waiver() != null && (before == null || before.waiver() == null)) {
      return Kind.WAIVED;
    }
    if (fails(after) && (before == null || !fails(before))) {
      return Kind.FAILING;
    }
    if (before == null) {
      return null;
    }
    if (after.promisesLessThan(before)) {
      return Kind.LOWERED;
    }
    // Every pair has 1:1, so one that needs no more has no margin to lose.
    boolean needsContrast = after.required().ratio() > 1 || after.required().lc() > 0;
    return needsContrast && after.margin() < before.margin() ? Kind.SHRUNK : null;
  }

  private static boolean fails(ShippedPair pair) {
    return pair.waiver() == null && !pair.isProven();
  }

  /** The share of its margin that is left. */
  double marginKept() {
    return before == null || after == null ? 0 : after.margin() / before.margin();
  }
}
