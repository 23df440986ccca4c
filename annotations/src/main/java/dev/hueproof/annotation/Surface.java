package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A background, such as a page or a card. Its contrast is measured against the mode's background.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Surface(contrast = 1.08) Rgba card();
 *   &#64;Surface(contrast = 1.05, levels = 3) Rgba layer();
 * }
 * </pre>
 *
 * <p>Here {@code page} is the mode's background itself, and {@code card} stands out from it a
 * little. {@code layer} has three <i>levels</i>, {@code layer-0} to {@code layer-2}, each at 1.05:1
 * from the one before.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Surface {
  /** The palette that tints it. By default the mode's background does. */
  String color() default "";

  /**
   * WCAG ratios, from which {@link #pattern} makes the levels. A level of exactly 1 is the mode's
   * background itself.
   */
  double[] contrast() default {1};

  /** APCA Lc values, which replace {@link #contrast} in a theme whose model is APCA. */
  double[] lc() default {};

  /**
   * How the ratios make levels. Unless stated, several ratios are {@code ANCHORED} and several
   * levels {@code STEPPED}.
   */
  LevelPattern pattern() default LevelPattern.FLAT;

  /** How many levels a {@code STEPPED} or {@code ALTERNATING} surface has. */
  int levels() default 1;
}
