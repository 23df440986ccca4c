package dev.hueproof.engine.solve;

import dev.hueproof.annotation.Fit;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.search.PassingRange;
import dev.hueproof.engine.search.Search;
import dev.hueproof.engine.search.Side;
import dev.hueproof.engine.search.StateSolver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves {@code Fit.SOURCE}. It keeps the exact colour if that and its content can pass, and
 * otherwise changes the lightness as little as it can.
 */
record SourceFitSolver(StateSolver solver, ContentConstraints constraints) {
  /** The step of the search, in lightness. A passing stretch narrower than this may be missed. */
  private static final double STRIDE = 0.02;

  /** This many halvings narrow one stride to less than one 8-bit step. */
  private static final int HALVINGS = 4;

  List<Rgba> find() {
    Search rest = solver.rest();
    Rgba source = rest.ramp().source();
    boolean passes = rest.accepts(source);
    List<Rgba> exact = passes ? carrying(source) : null;
    if (exact != null) {
      return exact;
    }
    double origin = rest.weakestLook(source).luminance();
    List<Rgba> moved = passes ? null : nearestCarrying(origin, true);
    moved = moved == null ? nearestCarrying(origin, false) : moved;
    if (moved != null) {
      return moved;
    }
    // No colour lets the content pass. That is reported on the content, so only the container's own
    // contrast counts here.
    Rgba base = passes ? source : rest.nearest(origin, Goal::least);
    return solver.around(base == null ? rest.leastBad(origin) : base, Fit.SOURCE);
  }

  private @Nullable List<Rgba> nearestCarrying(double origin, boolean atAim) {
    List<Rgba> nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Side side : solver.rest().sides()) {
      PassingRange range = solver.rest().range(side, atAim ? Goal::aim : Goal::least);
      for (int heading = -1; heading <= 1 && range.isOpen(); heading += 2) {
        List<Rgba> found = walk(range, origin, heading, least);
        if (found != null && Search.distance(found.get(0), origin) < least) {
          least = Search.distance(found.get(0), origin);
          nearest = found;
        }
      }
    }
    return nearest;
  }

  /** Steps through the range until the content passes, then bisects the last step. */
  private @Nullable List<Rgba> walk(PassingRange range, double origin, int heading, double reach) {
    double home = Luminance.toLightness(origin);
    double end = Luminance.toLightness(range.clamp(heading));
    double passes = Luminance.toLightness(range.clamp(origin));
    double fails = passes;
    List<Rgba> found = Math.abs(passes - home) < reach ? carrying(range, passes) : null;
    while (found == null) {
      if (passes == end || Math.abs(passes - home) >= reach) {
        return null;
      }
      fails = passes;
      passes = heading > 0 ? Math.min(end, passes + STRIDE) : Math.max(end, passes - STRIDE);
      found = carrying(range, passes);
    }
    for (int i = 0; i < HALVINGS && fails != passes; i++) {
      double middle = (fails + passes) / 2;
      List<Rgba> nearer = carrying(range, middle);
      fails = nearer == null ? middle : fails;
      passes = nearer == null ? passes : middle;
      found = nearer == null ? found : nearer;
    }
    return found;
  }

  private @Nullable List<Rgba> carrying(PassingRange range, double lightness) {
    Rgba base = range.colorNear(Luminance.ofLightness(lightness));
    return base == null ? null : carrying(base);
  }

  /**
   * The colours of all states for this rest colour, or null if the content cannot pass on them.
   * States move the other way if that keeps the label's preferred colour.
   */
  @Nullable List<Rgba> carrying(Rgba base) {
    List<Rgba> natural = solver.around(base, Fit.SOURCE);
    if (constraints.bears(natural, true)) {
      return natural;
    }
    List<Rgba> reversed = solver.reversed(natural);
    if (reversed != null && constraints.bears(reversed, true)) {
      return reversed;
    }
    if (constraints.bears(natural, false)) {
      return natural;
    }
    return reversed != null && constraints.bears(reversed, false) ? reversed : null;
  }
}
