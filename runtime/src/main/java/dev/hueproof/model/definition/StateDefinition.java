package dev.hueproof.model.definition;

/** An interaction or a condition. Only a condition sets {@code interactive} or {@code exempt}. */
public record StateDefinition(
    String name, double contrast, double chroma, boolean interactive, boolean exempt) {}
