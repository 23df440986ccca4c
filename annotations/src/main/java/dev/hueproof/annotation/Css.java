package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how a theme's stylesheet is written. No option changes a proven colour.
 *
 * <pre>
 * &#64;Theme
 * &#64;Css(colors = Notation.OKLCH, modes = ModeSelector.CLASS, layer = "tokens")
 * interface Site extends StandardTheme {}
 * </pre>
 *
 * <p>Here {@code site.css} has its colours as {@code oklch()}, inside {@code @layer tokens}, and
 * {@code class="dark"} picks the dark mode.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Css {
  /** How colours are written. */
  Notation colors() default Notation.HEX;

  /** What picks the mode. */
  ModeSelector modes() default ModeSelector.ATTRIBUTE;

  /** The attribute that names a mode. */
  String attribute() default "data-mode";

  /**
   * Where the theme applies: {@code :root}, {@code :host}, both, or any selector, so that several
   * themes can share a page.
   */
  String root() default ":root";

  /** The cascade layer to put everything in. By default none. */
  String layer() default "";

  /** Gives properties their types with {@code @property}, so that they can be animated. */
  boolean register() default false;

  /** Adds more vivid values for Display P3 screens, proven too. */
  boolean displayP3() default false;

  /**
   * When the user forces colours, gives system colours to what the browser leaves alone, such as
   * SVG.
   */
  boolean forcedColors() default false;

  /**
   * The prefix of variables with which a host page can override tokens, outside the proof: {@code
   * "user"} reads {@code --user-text}, and {@code --user-dark-text} in mode dark. By default none.
   */
  String overrides() default "";

  /** Adds classes for surfaces, text colours, text styles and spacing. */
  boolean utilities() default false;

  /** Shortens the names, and writes a map of them to {@code acme.css.map.json}. */
  boolean minify() default false;
}
