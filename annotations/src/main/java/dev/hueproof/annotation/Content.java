package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Text, an icon or a border. It is proven on every background that {@link #on} names.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Surface(contrast = 1.08) Rgba card();
 *   &#64;Content(on = {"page", "card"}, contrast = 12) Rgba text();
 *   &#64;Content(on = {"page", "card"}, usage = Usage.UI) Rgba icon();
 * }
 * </pre>
 *
 * <p>Here {@code text} has at least 12:1 on both backgrounds. {@code icon} states no contrast, so
 * it gets the least that its usage allows, 3:1.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Content {
  /**
   * Its parents: the surfaces and containers that it stands on, by method name. {@code
   * "layer:first"} and {@code "layer:last"} pick one level of a surface. A parent written {@code
   * "row:optional"} is left out if the theme cannot be proven with it. Only an override may leave
   * this out.
   */
  String[] on() default {};

  /**
   * The palette that gives its hue and chroma, by method name, or a colour. Several palettes give a
   * token each. By default it takes the tint of the mode's background.
   */
  String[] color() default {};

  /**
   * The WCAG ratio that it must have on its parents. Several ratios give a token each, called
   * rungs. By default the least that its {@link #usage} allows.
   */
  double[] contrast() default {};

  /** APCA Lc values, which replace {@link #contrast} in a theme whose model is APCA. */
  double[] lc() default {};

  /** The highest WCAG ratio that it may have on any parent, for what should stay quiet. */
  double ceiling() default 21;

  /** Keeps a solved colour on the arc between two OKLCH hues: {@code {350, 30}} is around red. */
  double[] hue() default {};

  /**
   * Keeps a solved colour between two OKLCH chromas. It may go under the lower one where sRGB has
   * no such colour.
   */
  double[] chroma() default {};

  /** What it is for, which sets the least contrast that it may have. */
  Usage usage() default Usage.TEXT;

  /**
   * The method of the text style that it is set in. The size of that style decides the usage: text
   * or large text. In an override, {@code style} and {@link #usage} replace each other.
   */
  String style() default "";

  /** Which of the passing colours it takes. */
  Fit fit() default Fit.TARGET;

  /** Whether it is lighter or darker than its parents. */
  Direction direction() default Direction.AUTO;

  /** The {@link Interaction}s that it has a token for. */
  String[] interactions() default {};

  /** The {@link Condition}s that it has a token for. */
  String[] conditions() default {};

  /**
   * Gives a separate token for each token of its parents, instead of one that passes on them all.
   */
  boolean perParent() default false;

  /**
   * Says that its states do not follow its parent's, so that each is proven on every state of the
   * parent. A link in a row needs this: the pointer can be on the row without being on the link.
   */
  boolean ownStates() default false;

  /** Drops tokens that cannot pass, or that repeat the previous rung, instead of failing. */
  boolean prune() default false;

  /** Gives one value for every mode, still proven in each. */
  boolean fixed() default false;
}
