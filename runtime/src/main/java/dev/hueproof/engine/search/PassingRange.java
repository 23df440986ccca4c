package dev.hueproof.engine.search;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.Paint;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The luminances at which a token has the contrast that it needs, on one side of its backdrops. A
 * WCAG ratio gives the two ends by arithmetic; only APCA needs a search.
 */
public final class PassingRange {

  private static final int LC_HALVINGS = 14;

  /** Allows for floating-point error, which at exactly 21:1 puts an end just outside 0 to 1. */
  private static final double HAIR = 1e-12;

  private final Ramp ramp;
  private final Side side;
  private final List<Backdrop> backdrops;
  private final Function<Goal, Requirement> need;
  private final double low;
  private final double high;

  public PassingRange(
      Ramp ramp, Side side, List<Backdrop> backdrops, Function<Goal, Requirement> need) {
    this.ramp = ramp;
    this.side = side;
    this.backdrops = backdrops;
    this.need = need;
    double darkest = Double.NEGATIVE_INFINITY;
    double lightest = Double.POSITIVE_INFINITY;
    for (Backdrop backdrop : backdrops) {
      if (side.isLighterThan(backdrop)) {
        darkest = Math.max(darkest, edge(backdrop, true));
      } else {
        lightest = Math.min(lightest, edge(backdrop, false));
      }
    }
    this.low = darkest;
    this.high = lightest;
  }

  public boolean isOpen() {
    return Math.max(0, low) <= Math.min(1, high) + HAIR;
  }

  /** The nearest luminance inside the range, which must not be empty. */
  public double clamp(double luminance) {
    return Math.max(0, Math.min(1, Math.max(low, Math.min(high, luminance))));
  }

  /**
   * The end of the range, where the need is just met. If it has two ends, this is the one nearer to
   * the anchor. If it is empty, this is the luminance that misses by least.
   */
  double edgeNear(double anchor) {
    double edge;
    if (Double.isInfinite(low) || Double.isInfinite(high)) {
      edge = Double.isInfinite(low) ? high : low;
    } else if (low > high) {
      edge =
          Math.sqrt((low + Luminance.FLARE) * Math.max(0, high + Luminance.FLARE))
              - Luminance.FLARE;
    } else {
      double lightness = Luminance.toLightness(anchor);
      boolean nearerLow =
          lightness - Luminance.toLightness(low) < Luminance.toLightness(high) - lightness;
      edge = nearerLow ? low : high;
    }
    return Math.max(0, Math.min(1, edge));
  }

  /** The passing 8-bit colour nearest to a luminance, or null if there is none. */
  public @Nullable Rgba colorNear(double luminance) {
    if (!isOpen()) {
      return null;
    }
    double start = clamp(luminance);
    double inward = start - low < high - start ? 1 : -1;
    return Rounding.near(ramp, start, inward, this::accepts);
  }

  public boolean accepts(Rgba color) {
    return accepts(color, side, backdrops, need);
  }

  /** Whether a colour is in a range, without the work of finding the range's ends. */
  static boolean accepts(
      Rgba color, Side side, List<Backdrop> backdrops, Function<Goal, Requirement> need) {
    boolean opaque = color.isOpaque();
    double luminance = color.luminance();
    for (Backdrop backdrop : backdrops) {
      boolean lighter = side.isLighterThan(backdrop);
      Rgba seen = opaque ? color : faintest(color, backdrop, lighter);
      if (!meets(
          seen,
          opaque ? luminance : seen.luminance(),
          backdrop,
          lighter,
          need.apply(backdrop.goal()))) {
        return false;
      }
    }
    return true;
  }

  /** The nearest to the backdrop that a renderer may paint a translucent colour. */
  private static Rgba faintest(Rgba color, Backdrop backdrop, boolean lighter) {
    Paint blend = Paint.solid(backdrop.color()).coveredBy(color);
    Rgba faintest = lighter ? blend.darkest() : blend.lightest();
    boolean crosses = faintest.luminance() > backdrop.luminance() != lighter;
    // Rounding can carry a very faint colour past its backdrop, where its ratio is still 1.
    return crosses && blend.expected().luminance() > backdrop.luminance() == lighter
        ? backdrop.color()
        : faintest;
  }

  private static boolean meets(
      Rgba color, double luminance, Backdrop backdrop, boolean lighter, Requirement needed) {
    double front = luminance + Luminance.FLARE;
    double back = backdrop.luminance() + Luminance.FLARE;
    return (lighter ? front / back : back / front) >= needed.ratio()
        && (needed.lc() == 0 || Math.abs(Contrast.lc(color, backdrop.color())) >= needed.lc());
  }

  /** The luminance nearest to a backdrop that passes on it; outside 0 to 1 if none does. */
  private double edge(Backdrop backdrop, boolean lighter) {
    Requirement needed = need.apply(backdrop.goal());
    double behind = backdrop.luminance();
    double byRatio =
        lighter
            ? Luminance.lighterBy(behind, needed.ratio())
            : Luminance.darkerBy(behind, needed.ratio());
    if (needed.lc() == 0) {
      return byRatio;
    }
    Rgba extreme = lighter ? Rgba.WHITE : Rgba.BLACK;
    if (!meets(extreme, extreme.luminance(), backdrop, lighter, needed)) {
      return lighter ? Math.max(byRatio, 1.01) : Math.min(byRatio, -0.01);
    }
    double fails = Luminance.toLightness(byRatio);
    double passes = lighter ? 1 : 0;
    for (int i = 0; i < LC_HALVINGS; i++) {
      double middle = (fails + passes) / 2;
      Rgba trial = ramp.at(Luminance.ofLightness(middle)).toRgba();
      if (meets(trial, trial.luminance(), backdrop, lighter, needed)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return Luminance.ofLightness(passes);
  }
}
