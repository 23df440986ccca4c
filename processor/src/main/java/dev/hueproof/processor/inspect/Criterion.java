package dev.hueproof.processor.inspect;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;

/** What a pair of colours is held to, in the terms of a theme's annotations. */
public record Criterion(Usage usage, Level level, ContrastModel model) {}
