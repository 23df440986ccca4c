package dev.hueproof.annotation;

/** How a surface's contrast ratios make its levels. */
public enum LevelPattern {
  /** One ratio, one level. */
  FLAT,
  /** One ratio, repeated: each level is that far from the one before. */
  STEPPED,
  /** A level for each ratio, each measured from the mode's background. */
  ANCHORED,
  /** A level for each ratio, each measured from the one before. */
  CHAINED,
  /** Two ratios from the mode's background, taken in turn, as in a striped table. */
  ALTERNATING
}
