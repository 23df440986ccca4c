package dev.hueproof.model.source;

import java.util.List;

/**
 * A theme's method as written, with what it inherits merged in.
 *
 * @param returnType the qualified name
 * @param description the first paragraph of its Javadoc, as plain text
 */
public record MethodSource(
    String name, String returnType, String description, List<Declaration> annotations) {}
