package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.SolvedMode;

/** An opaque colour that can lie behind a token, and the contrast that the token needs on it. */
record Backdrop(SolvedMode mode, Rgba color, Goal goal) {}
