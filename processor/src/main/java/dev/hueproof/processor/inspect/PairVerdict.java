package dev.hueproof.processor.inspect;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler would say of one colour on another.
 *
 * @param lc APCA's, negative for light on dark
 * @param nearest the passing foreground that it would suggest; null if this one passes, or if no
 *     colour would
 */
public record PairVerdict(
    Rgba foreground,
    Rgba background,
    double ratio,
    double lc,
    Requirement required,
    boolean passes,
    @Nullable Rgba nearest) {}
