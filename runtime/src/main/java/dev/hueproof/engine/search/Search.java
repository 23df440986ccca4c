package dev.hueproof.engine.search;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.model.definition.Requirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds one colour on a ramp for one token.
 *
 * @param sides those that the token may take, the preferred one first
 */
public record Search(Ramp ramp, List<Side> sides, List<Backdrop> backdrops) {
  public PassingRange range(Side side, Function<Goal, Requirement> need) {
    return new PassingRange(ramp, side, backdrops, need);
  }

  /**
   * The colour with just over the contrast aimed for, or the nearest to that which passes. It takes
   * the first side that has one.
   */
  Rgba target(Function<Goal, Requirement> aim, double anchor) {
    for (Side side : sides) {
      PassingRange aimed = range(side, aim);
      double edge = aimed.edgeNear(anchor);
      Rgba color = aimed.colorNear(edge);
      color = color == null ? range(side, Goal::least).colorNear(edge) : color;
      if (color != null) {
        return color;
      }
    }
    return leastBad(anchor);
  }

  /** Black or white: the first that passes, or else the one with more contrast. */
  public Rgba extreme() {
    List<Rgba> candidates = new ArrayList<>();
    for (Side side : sides) {
      Rgba color = side.isLighterThan(backdrops.get(0)) ? Rgba.WHITE : Rgba.BLACK;
      if (PassingRange.accepts(color, side, backdrops, Goal::least)) {
        return color;
      }
      candidates.add(color);
    }
    return Collections.max(candidates, Comparator.comparingDouble(this::contrastOf));
  }

  /** Whether a colour passes as it is. */
  public boolean accepts(Rgba color) {
    for (Side side : sides) {
      if (PassingRange.accepts(color, side, backdrops, Goal::least)) {
        return true;
      }
    }
    return false;
  }

  /** The passing colour whose lightness is nearest to that of a luminance, on any side. */
  public @Nullable Rgba nearest(double luminance, Function<Goal, Requirement> need) {
    Rgba nearest = null;
    for (Side side : sides) {
      Rgba color = range(side, need).colorNear(luminance);
      if (color != null
          && (nearest == null || distance(color, luminance) < distance(nearest, luminance))) {
        nearest = color;
      }
    }
    return nearest;
  }

  /** The colour with the most contrast. An error names it when nothing passes. */
  public Rgba leastBad(double anchor) {
    return Collections.max(
        sides.stream()
            .map(side -> ramp.at(range(side, Goal::least).edgeNear(anchor)).toRgba())
            .toList(),
        Comparator.comparingDouble(this::contrastOf));
  }

  /** The ratio on the backdrop where it is lowest. */
  public double contrastOf(Rgba color) {
    double least = Double.POSITIVE_INFINITY;
    for (Backdrop backdrop : backdrops) {
      least = Math.min(least, Contrast.ratio(color, backdrop.color()));
    }
    return least;
  }

  /** The colour as it shows on the backdrop where its ratio is lowest. */
  public Rgba weakestLook(Rgba color) {
    if (color.isOpaque()) {
      return color;
    }
    return color.over(
        Collections.min(
                backdrops, Comparator.comparingDouble(b -> Contrast.ratio(color, b.color())))
            .color());
  }

  public static double distance(Rgba color, double luminance) {
    return Math.abs(Luminance.toLightness(color.luminance()) - Luminance.toLightness(luminance));
  }
}
