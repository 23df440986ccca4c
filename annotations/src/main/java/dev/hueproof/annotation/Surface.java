package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A background that is solved against the mode's own: a page, a card, a stack of layers. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Surface {
  /** The palette that tints it. By default the mode's background does. */
  String color() default "";

  /**
   * WCAG ratios, read as {@link #pattern} says. A level of exactly 1 is the mode's background
   * itself.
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
