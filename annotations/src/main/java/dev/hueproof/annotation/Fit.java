package dev.hueproof.annotation;

/** Which of the passing colours a token takes. */
public enum Fit {
  /** The colour whose contrast is just over what the token aims for. */
  TARGET,
  /**
   * The palette's exact colour where that passes, otherwise the nearest that does. A container also
   * moves until its content can pass in every state.
   */
  SOURCE,
  /** Black or white. */
  EXTREME
}
