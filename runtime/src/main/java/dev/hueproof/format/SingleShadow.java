package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.value.Shadow;
import java.util.Optional;

/**
 * The layer of a shadow that reaches furthest, in pixels, for a toolkit that draws only one.
 *
 * @param blur as in CSS: two standard deviations
 */
public record SingleShadow(
    double x, double y, double blur, double spread, Rgba color, boolean inset) {
  /** JavaFX refuses a larger radius. */
  private static final double MOST_RADIUS = 127;

  /** Picks the layer. The result is empty for the shadow {@code none}. */
  public static Optional<SingleShadow> of(Shadow shadow) {
    SingleShadow furthest = null;
    for (Shadow.Layer layer : shadow.layers()) {
      SingleShadow each =
          new SingleShadow(
              RoleValues.pixels(layer.x()),
              RoleValues.pixels(layer.y()),
              RoleValues.pixels(layer.blur()),
              RoleValues.pixels(layer.spread()),
              layer.color(),
              layer.inset());
      if (furthest == null || each.blur + each.spread > furthest.blur + furthest.spread) {
        furthest = each;
      }
    }
    return Optional.ofNullable(furthest);
  }

  /** JavaFX's radius: three standard deviations plus the spread. A negative spread is ignored. */
  public double fxRadius() {
    return Math.min(MOST_RADIUS, 1.5 * blur + Math.max(0, spread));
  }

  /** JavaFX's spread: the share of the radius that is solid. */
  public double fxSpread() {
    return spread > 0 ? Math.min(1, spread / fxRadius()) : 0;
  }
}
