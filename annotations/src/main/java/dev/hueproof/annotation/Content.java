package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Text, an icon or a border, readable on everything that it is declared on. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Content {
  /**
   * The surfaces and containers that it must hold on. {@code "layer:first"} and {@code
   * "layer:last"} pick one level. Only an override may leave it out.
   */
  String[] on() default {};

  /** The palettes to draw from, a token for each. By default the mode's background tints it. */
  String[] color() default {};

  /** WCAG ratios against the parents, a token (a rung) for each. By default the usage's floor. */
  double[] contrast() default {};

  /** APCA Lc values, which replace {@link #contrast} in a theme whose model is APCA. */
  double[] lc() default {};

  /** The highest WCAG ratio that it may have on any parent, for what should stay quiet. */
  double ceiling() default 21;

  /** Keeps a solved colour on the arc between two OKLCH hues: {@code {350, 30}} is around red. */
  double[] hue() default {};

  /** Keeps a solved colour between two OKLCH chromas. The lower yields to the gamut. */
  double[] chroma() default {};

  /** What it is for, which sets its floor. */
  Usage usage() default Usage.TEXT;

  /** The text style that it is set in, whose size then decides the usage: text or large text. */
  String style() default "";

  /** Which of the passing colours it takes. */
  Fit fit() default Fit.TARGET;

  /** Whether it is lighter or darker than its parents. */
  Direction direction() default Direction.AUTO;

  /** The {@link Interaction}s that it has a token for. */
  String[] interactions() default {};

  /** The {@link Condition}s that it has a token for. */
  String[] conditions() default {};

  /** Gives a token for each parent token, instead of one that holds on all. */
  boolean perParent() default false;

  /** Drops tokens that cannot pass, or that repeat the previous rung, instead of failing. */
  boolean prune() default false;

  /** Gives one value for every mode, still proven in each. */
  boolean fixed() default false;
}
