package dev.hueproof.annotation;

/** What a colour is for, which sets the least contrast that it may have. */
public enum Usage {
  /** 4.5:1 at AA, 7:1 at AAA. */
  TEXT,
  /** At least 24px, or 18.67px and bold: 3:1 at AA, 4.5:1 at AAA. */
  LARGE_TEXT,
  /** Icons, focus rings and the edges of controls: 3:1. */
  UI,
  /** Needs no contrast: dividers and other ornament. */
  DECORATIVE
}
