package dev.hueproof.model;

import dev.hueproof.annotation.Easing;
import dev.hueproof.annotation.PaletteSpace;
import dev.hueproof.annotation.Scale;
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
    implements Member {}
