package dev.hueproof.annotation;

/** A run of tokens from one palette. The palette's exact colour sits on its nearest step. */
public enum Scale {
  /** No steps. */
  NONE,
  /** Eleven steps, {@code 50} to {@code 950}, the same in every mode. */
  TAILWIND,
  /**
   * Steps {@code 1} to {@code 12} for each mode, each with a translucent twin ({@code a3}) and a
   * proven on-colour ({@code on-3}). Steps 11 and 12 are proven as text on 1 to 3.
   */
  RADIX,
  /** Seven steps, {@code lightest} to {@code darkest}, the same in every mode. */
  SHADES
}
