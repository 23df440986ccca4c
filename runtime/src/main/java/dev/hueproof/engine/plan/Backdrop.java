package dev.hueproof.engine.plan;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedMode;

/** An opaque colour that can lie behind a token, and the contrast that the token needs on it. */
public record Backdrop(SolvedMode mode, Rgba color, Goal goal) {}
