package dev.hueproof.annotation;

/** A WCAG 2.2 conformance level. */
public enum Level {
  /** 4.5:1 for text, 3:1 for large text and controls. */
  AA,
  /** 7:1 for text, 4.5:1 for large text, 3:1 for controls. */
  AAA
}
