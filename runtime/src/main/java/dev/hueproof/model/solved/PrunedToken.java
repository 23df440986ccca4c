package dev.hueproof.model.solved;

/** A token that {@code prune = true} dropped, and why. */
public record PrunedToken(String name, String reason) {}
