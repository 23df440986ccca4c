package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A translucent veil over the page, such as the backdrop of a dialog.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Scrim(alpha = 0.6) Rgba backdrop();
 * }
 * </pre>
 *
 * <p>Here {@code backdrop} is black at 60% opacity.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Scrim {
  /** The palette that tints it. By default the mode's background does. */
  String color() default "";

  /**
   * WCAG ratios against the mode's background before alpha applies, a token for each. With none the
   * scrim is black.
   */
  double[] contrast() default {};

  /** APCA Lc values, which replace {@link #contrast} in a theme whose model is APCA. */
  double[] lc() default {};

  /** Whether it is lighter or darker than the mode's background. */
  Direction direction() default Direction.AUTO;

  /** Its opacity, above 0 and at most 1. */
  double alpha() default 0.5;
}
