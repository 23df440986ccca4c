package dev.hueproof.value;

import dev.hueproof.text.CssText;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An easing curve from (0, 0) to (1, 1), by its two control points. */
public record CubicBezier(double x1, double y1, double x2, double y2) {
  /** Bisections that pin the curve's parameter to well under a millionth. */
  private static final int STEPS = 40;

  /** Refuses an x outside 0 to 1, with which time would run backwards. */
  public CubicBezier {
    if (!(x1 >= 0 && x1 <= 1 && x2 >= 0 && x2 <= 1)) {
      throw new IllegalArgumentException(
          "the first and third numbers of cubic-bezier() are from 0 to 1");
    }
  }

  /** The progress at a time from 0 to 1. */
  public double at(double time) {
    if (time <= 0 || time >= 1) {
      return time <= 0 ? 0 : 1;
    }
    double low = 0;
    double high = 1;
    for (int i = 0; i < STEPS; i++) {
      double middle = (low + high) / 2;
      if (coordinate(middle, x1, x2) < time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return coordinate(low, y1, y2);
  }

  private static double coordinate(double t, double first, double second) {
    return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
  }

  @Override
  public String toString() {
    return Stream.of(x1, y1, x2, y2)
        .map(CssText::number)
        .collect(Collectors.joining(", ", "cubic-bezier(", ")"));
  }
}
