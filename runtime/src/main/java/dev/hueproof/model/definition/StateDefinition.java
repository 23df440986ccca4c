package dev.hueproof.model.definition;

/** An interaction or a condition. An interaction is neither interactive nor exempt. */
public record StateDefinition(
    String name, double contrast, double chroma, boolean interactive, boolean exempt) {}
