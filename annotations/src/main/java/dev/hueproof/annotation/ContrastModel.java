package dev.hueproof.annotation;

/** How a theme measures contrast. */
public enum ContrastModel {
  /** The WCAG 2.2 contrast ratio. */
  WCAG,
  /**
   * APCA 0.0.98G-4g lightness contrast, with the WCAG floors holding as well. Its owner licenses it
   * for web content only.
   */
  APCA
}
