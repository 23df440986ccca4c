package dev.hueproof.engine.proof;

import dev.hueproof.model.solved.JudgedMode;

/** Whether a {@link Claim} holds in one mode, and if not, why. */
public record Verdict(Outcome outcome, JudgedMode mode, Measurement measured) {
  /** The answers. All but the first are failures. */
  public enum Outcome {
    HOLDS,
    /** Neither token is declared on the other, so another brand colour could break the pair. */
    UNDECLARED,
    /** The pair is declared for a weaker usage, or for an exempt state. */
    WEAKER_USAGE,
    /** It has too little contrast as painted. */
    SHORT,
    /** The pair is declared and too faint, and the theme accepts that with a waiver. */
    WAIVED
  }

  /** Whether people can read it. */
  public boolean holds() {
    return outcome == Outcome.HOLDS;
  }
}
