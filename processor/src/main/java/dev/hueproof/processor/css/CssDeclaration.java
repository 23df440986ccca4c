package dev.hueproof.processor.css;

import java.util.List;

/**
 * One declaration of a stylesheet.
 *
 * @param context the selectors and at-rules around it, outermost first
 * @param value without comments and {@code !important}
 * @param start where the value begins in the text
 * @param end where it ends
 */
public record CssDeclaration(
    List<String> context,
    String property,
    String value,
    boolean important,
    int line,
    int start,
    int end)
    implements CssItem {}
