package dev.hueproof.processor.diff;

import java.util.List;
import java.util.Map;

/**
 * A theme as its build's files describe it. The maps keep the order of those files.
 *
 * @param typeName the simple name of its interface
 * @param modes the first is the default
 * @param variations for each name, its media query or what kind of density it is
 * @param isMinified whether its CSS names are minified, and so are meant to change
 * @param stylesheets the text of its own, its fragments' and its exported ones, by file name
 */
public record ShippedTheme(
    String name,
    String typeName,
    List<String> modes,
    Map<String, String> variations,
    Map<String, ShippedToken> tokens,
    Map<ShippedPair.Key, ShippedPair> pairs,
    boolean isMinified,
    Map<String, String> stylesheets) {}
