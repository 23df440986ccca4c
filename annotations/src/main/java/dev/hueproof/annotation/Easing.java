package dev.hueproof.annotation;

/** The pace at which a palette moves from one stop to the next. */
public enum Easing {
  /** An even pace. */
  LINEAR,
  /** Slow at the start, along a sine curve. */
  EASE_IN_SINE,
  /** Slow at the end, along a sine curve. */
  EASE_OUT_SINE,
  /** Slow at both ends, along a sine curve. */
  EASE_IN_OUT_SINE,
  /** Slow at the start, along a parabola. */
  EASE_IN_QUAD,
  /** Slow at the end, along a parabola. */
  EASE_OUT_QUAD,
  /** Slow at both ends, along a parabola. */
  EASE_IN_OUT_QUAD,
  /** Slow at the start, along a cubic curve. */
  EASE_IN_CUBIC,
  /** Slow at the end, along a cubic curve. */
  EASE_OUT_CUBIC,
  /** Slow at both ends, along a cubic curve. */
  EASE_IN_OUT_CUBIC
}
