package dev.hueproof.annotation;

/** Whether a token is lighter or darker than its parents, the backgrounds that it stands on. */
public enum Direction {
  /**
   * Lighter on a parent with L* under 60 and darker otherwise; the other side if that cannot pass.
   */
  AUTO,
  /**
   * The way that the mode's surfaces go: by default darker in a light mode, lighter in a dark one.
   */
  DIRECT,
  /** The opposite of {@link #DIRECT}. */
  INVERSE,
  /** A direct token, and an inverse one whose name has the segment {@code inverse}. */
  BOTH,
  /** Lighter in every mode. */
  LIGHTER,
  /** Darker in every mode. */
  DARKER
}
