package dev.hueproof.annotation;

/** On which side of its parents a token lies. */
public enum Direction {
  /**
   * Lighter on a parent with L* under 60 and darker otherwise; the other side if that cannot pass.
   */
  AUTO,
  /** The mode's direction. */
  DIRECT,
  /** Against the mode's direction. */
  INVERSE,
  /** A direct token, and an inverse one whose name has the segment {@code inverse}. */
  BOTH,
  /** Lighter in every mode. */
  LIGHTER,
  /** Darker in every mode. */
  DARKER
}
