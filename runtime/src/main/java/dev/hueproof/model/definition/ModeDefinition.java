package dev.hueproof.model.definition;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Level;
import dev.hueproof.model.source.Site;

/**
 * A mode before its background is known.
 *
 * @param statesAaa whether the mode itself asks for AAA, rather than following the theme
 */
public record ModeDefinition(
    String name,
    Site site,
    ColorExpression background,
    double contrast,
    double chroma,
    Level level,
    boolean statesAaa,
    Direction direction) {}
