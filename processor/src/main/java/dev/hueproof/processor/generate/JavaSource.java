package dev.hueproof.processor.generate;

/** A generated class, in ASCII so that it compiles the same under any {@code -encoding}. */
public record JavaSource(String className, String text) {}
