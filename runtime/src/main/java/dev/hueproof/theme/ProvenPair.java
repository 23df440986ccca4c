package dev.hueproof.theme;

import dev.hueproof.annotation.Usage;
import dev.hueproof.token.ThemeMode;

/**
 * One token measured on another.
 *
 * @param <M> the theme's modes
 * @param required the least WCAG ratio
 * @param actual the WCAG ratio, unrounded
 * @param passes false only under a waiver, or if contrast errors were made warnings
 */
public record ProvenPair<M extends ThemeMode>(
    M mode,
    String foreground,
    String background,
    Usage usage,
    double required,
    double actual,
    boolean passes) {}
