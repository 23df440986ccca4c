package dev.hueproof.model.definition;

import dev.hueproof.annotation.Easing;
import dev.hueproof.annotation.PaletteSpace;
import dev.hueproof.annotation.Scale;
import dev.hueproof.model.source.Site;
import java.util.List;

/**
 * A gradient over lightness, from which entities take hue and chroma.
 *
 * @param positions the lightness of each stop, or none to use their own
 */
public record PaletteDefinition(
    Site site,
    String description,
    List<ColorExpression> stops,
    List<Double> positions,
    Easing easing,
    boolean smooth,
    PaletteSpace space,
    Scale scale)
    implements Member {
  /** The number of tokens in its scale. */
  public int scaleSize() {
    return switch (scale) {
      case NONE -> 0;
      case TAILWIND -> 11;
      case SHADES -> 7;
      case RADIX -> 36;
    };
  }
}
