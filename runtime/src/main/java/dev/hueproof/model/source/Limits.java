package dev.hueproof.model.source;

/** Sizes far above real use, past which a theme is refused before it can exhaust the compiler. */
public final class Limits {
  public static final int TOKENS = 100_000;
  public static final int PAIRS = 1_000_000;
  public static final int MODES = 64;
  public static final int LEVELS = 100;
  public static final int GROUP_MEMBERS = 32;
  public static final int CANDIDATES = 256;
  public static final int NESTING = 32;
  public static final int REFERENCE_DEPTH = 100;
  public static final int VARIATIONS = 30;
  public static final int VARIATIONS_OF_A_TOKEN = 8;

  private Limits() {}
}
