package dev.hueproof.model;

import java.util.List;

/**
 * A theme as written, with what it inherits merged in, and not yet checked. Its schema is that of
 * the annotations, which makes it safe to store and read back in a later release.
 *
 * @param typeName the interface's simple name
 * @param annotations the interface's, {@code Theme} first
 */
public record ThemeSource(
    String typeName,
    String description,
    List<Declaration> annotations,
    List<MethodSource> methods) {}
