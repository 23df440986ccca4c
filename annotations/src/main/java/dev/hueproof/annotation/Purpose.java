package dev.hueproof.annotation;

/** What a length is for. */
public enum Purpose {
  /** Nothing is proven. */
  ANY,
  /** Zooming must be able to double it (WCAG 1.4.4). The size of a text style always is one. */
  FONT_SIZE,
  /** It must be 24px or more (WCAG 2.5.8). */
  TOUCH_TARGET
}
