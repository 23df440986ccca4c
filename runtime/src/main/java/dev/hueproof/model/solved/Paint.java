package dev.hueproof.model.solved;

import dev.hueproof.color.Rgba;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The opaque colour that a stack of layers shows as. Browsers, Java2D and JavaFX each round
 * differently when they blend, so the screen may show anything from the darkest to the lightest.
 *
 * @param expected what exact arithmetic gives
 */
public record Paint(Rgba expected, Rgba darkest, Rgba lightest) {
  /**
   * How many 8-bit steps one blend can be off in each channel. A renderer premultiplies the layer
   * and scales the backdrop in 8 bits, which together miss the exact value by less than 1.5.
   */
  private static final int BLENDING_ERROR = 1;

  /** An opaque colour, which every renderer paints exactly. */
  public static Paint solid(Rgba color) {
    return new Paint(color, color, color);
  }

  /** What shows once a layer is painted on top of each of these. */
  public static List<Paint> cover(List<Paint> behind, Rgba layer) {
    if (layer.isOpaque()) {
      return List.of(solid(layer));
    }
    Set<Paint> covered = new LinkedHashSet<>();
    for (Paint paint : behind) {
      covered.add(paint.coveredBy(layer));
    }
    return List.copyOf(covered);
  }

  /** What shows once a layer is painted on top. */
  public Paint coveredBy(Rgba layer) {
    if (layer.isOpaque() || layer.alpha() == 0) {
      return layer.isOpaque() ? solid(layer) : this;
    }
    return new Paint(
        layer.over(expected),
        shift(layer.over(darkest), -BLENDING_ERROR),
        shift(layer.over(lightest), BLENDING_ERROR));
  }

  /** The expected colour, and then the two extremes unless the paint is solid. */
  public List<Rgba> colors() {
    return isSolid() ? List.of(expected) : List.of(expected, darkest, lightest);
  }

  /** Whether every renderer shows the expected colour. */
  public boolean isSolid() {
    return darkest.argb() == lightest.argb();
  }

  private static Rgba shift(Rgba color, int steps) {
    return new Rgba(
        clamp(color.red() + steps), clamp(color.green() + steps), clamp(color.blue() + steps), 255);
  }

  private static int clamp(int channel) {
    return Math.max(0, Math.min(255, channel));
  }
}
