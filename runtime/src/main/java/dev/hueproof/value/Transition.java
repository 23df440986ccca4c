package dev.hueproof.value;

import dev.hueproof.text.CssText;
import java.time.Duration;

/** How a change is animated: the part of CSS's {@code transition} that follows the property. */
public record Transition(Duration duration, CubicBezier easing, Duration delay) {
  @Override
  public String toString() {
    return millis(duration) + " " + easing + " " + millis(delay);
  }

  private static String millis(Duration time) {
    return CssText.number(time.toNanos() / 1e6) + "ms";
  }
}
