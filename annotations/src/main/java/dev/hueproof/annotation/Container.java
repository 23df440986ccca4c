package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A filled shape that stands on surfaces and carries content: a button, a chip, a banner.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Palette("#2f6bff") Rgba brand();
 *   &#64;Surface Rgba page();
 *   &#64;Container(on = "page", color = "brand", fit = Fit.SOURCE, usage = Usage.UI) Rgba button();
 *   &#64;Content(on = "button", fit = Fit.EXTREME) Rgba onButton();
 * }
 * </pre>
 *
 * <p>Here {@code button} is the brand's exact colour wherever that has 3:1 on the page and leaves
 * room for a readable label.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Container {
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

  /**
   * Methods that it should not be mistaken for. In a mode where it would lie within 0.05 in OKLab
   * of one, it takes the nearest lightness and hue that do not. A {@link Distinct} set that has
   * both sets the distance instead. This is a preference: it never moves a pin, and never fails a
   * compile.
   */
  String[] apartFrom() default {};

  /**
   * A method that its exempt states, such as disabled, should not outshine: they get no more
   * contrast with the parents than that method has. Like {@link #apartFrom}, this is a preference.
   */
  String quieterThan() default "";

  /** What it is for, which sets the least contrast that it may have. */
  Usage usage() default Usage.DECORATIVE;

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
