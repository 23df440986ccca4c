package dev.hueproof.value;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A linear gradient. The proof does not cover text on it.
 *
 * @param angle in degrees: 0 runs upwards and 90 to the right
 */
public record Gradient(double angle, List<Stop> stops) {
  /**
   * A colour on the gradient's line.
   *
   * @param position from 0 to 1
   */
  public record Stop(Rgba color, double position) {
    @Override
    public String toString() {
      return color + " " + CssText.number(position * 100) + "%";
    }
  }

  /** Refuses fewer than two stops, and stops out of order. */
  public Gradient {
    stops = List.copyOf(stops);
    if (stops.size() < 2) {
      throw new IllegalArgumentException("a gradient has two colours or more");
    }
    double last = 0;
    for (Stop stop : stops) {
      if (!(stop.position >= last && stop.position <= 1)) {
        throw new IllegalArgumentException("a gradient's stops run in order from 0% to 100%");
      }
      last = stop.position;
    }
  }

  @Override
  public String toString() {
    return stops.stream()
        .map(Stop::toString)
        .collect(
            Collectors.joining(", ", "linear-gradient(" + CssText.number(angle) + "deg, ", ")"));
  }
}
