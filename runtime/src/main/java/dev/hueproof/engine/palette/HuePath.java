package dev.hueproof.engine.palette;

import dev.hueproof.annotation.Easing;
import java.util.ArrayList;
import java.util.List;

/** Hue and chroma as functions of lightness, through a palette's stops. */
public final class HuePath {
  /** Lightness is 0 to 1; chroma and hue are in the palette's space. */
  record Stop(double lightness, double chroma, double hue) {}

  private static final double NEAR_BLACK = 0.17;

  private final Stop[] stops;
  private final Easing easing;
  private final boolean smooth;

  private HuePath(List<Stop> stops, Easing easing, boolean smooth) {
    this.stops = stops.toArray(new Stop[0]);
    this.easing = easing;
    this.smooth = smooth;
  }

  static HuePath through(List<Stop> unordered, Easing easing, boolean smooth) {
    List<Stop> sorted = new ArrayList<>(unordered);
    sorted.sort((first, second) -> Double.compare(first.lightness, second.lightness));
    // Each hue is unwound to lie within half a turn of the last. A grey borrows its neighbour's.
    double hue = firstHue(sorted);
    List<Stop> stops = new ArrayList<>();
    for (Stop stop : sorted) {
      hue += stop.chroma > 0 ? StrictMath.IEEEremainder(stop.hue - hue, 360) : 0;
      stops.add(new Stop(stop.lightness, stop.chroma, hue));
    }
    return new HuePath(stops, easing, smooth);
  }

  private static double firstHue(List<Stop> stops) {
    for (Stop stop : stops) {
      if (stop.chroma > 0) {
        return stop.hue;
      }
    }
    return 0;
  }

  public boolean holdsOneHue() {
    return stops.length == 1;
  }

  /** Beyond the outer stops, their hue and chroma go on unchanged. */
  Stop at(double lightness) {
    if (holdsOneHue()) {
      return stops[0];
    }
    int next = 0;
    while (next < stops.length && stops[next].lightness <= lightness) {
      next++;
    }
    Stop from = stop(next - 1);
    Stop to = stop(next);
    if (next == 0 || next == stops.length) {
      return from;
    }
    double t = ease((lightness - from.lightness) / (to.lightness - from.lightness));
    Stop before = stop(next - 2);
    Stop after = stop(next + 1);
    return new Stop(
        lightness,
        Math.max(0, between(before.chroma, from.chroma, to.chroma, after.chroma, t)),
        between(before.hue, from.hue, to.hue, after.hue, t));
  }

  /**
   * The share of its chroma that a colour keeps beyond the outer stops: a parabola that is level at
   * the stop and reaches nothing at black and white.
   */
  double taper(double lightness) {
    double darkest = stops[0].lightness;
    double lightest = stops[stops.length - 1].lightness;
    double share = 1;
    if (lightness < darkest) {
      share = lightness / darkest;
    } else if (lightness > lightest) {
      share = (1 - lightness) / (1 - lightest);
    }
    // Near black, 8 bits are too coarse to hold a hue, so the chroma falls off faster there.
    double knee = Math.min(NEAR_BLACK, darkest);
    return share * (2 - share) * (lightness < knee ? lightness / knee : 1);
  }

  private Stop stop(int index) {
    return stops[Math.max(0, Math.min(stops.length - 1, index))];
  }

  /** A straight line, or the Catmull-Rom curve that the two outer values bend. */
  private double between(double before, double from, double to, double after, double t) {
    if (!smooth) {
      return from + (to - from) * t;
    }
    double leaving = (to - before) / 2;
    double arriving = (after - from) / 2;
    double rise = to - from;
    return from
        + t
            * (leaving
                + t * (3 * rise - 2 * leaving - arriving + t * (leaving + arriving - 2 * rise)));
  }

  private double ease(double t) {
    return switch (easing) {
      case LINEAR -> t;
      case EASE_IN_SINE, EASE_IN_QUAD, EASE_IN_CUBIC -> easeIn(t);
      case EASE_OUT_SINE, EASE_OUT_QUAD, EASE_OUT_CUBIC -> 1 - easeIn(1 - t);
      case EASE_IN_OUT_SINE, EASE_IN_OUT_QUAD, EASE_IN_OUT_CUBIC ->
          t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2;
    };
  }

  private double easeIn(double t) {
    return switch (easing) {
      case EASE_IN_QUAD, EASE_OUT_QUAD, EASE_IN_OUT_QUAD -> t * t;
      case EASE_IN_CUBIC, EASE_OUT_CUBIC, EASE_IN_OUT_CUBIC -> t * t * t;
      default -> 1 - StrictMath.cos(t * Math.PI / 2);
    };
  }
}
