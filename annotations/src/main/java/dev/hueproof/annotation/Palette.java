package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A colour that you supply, from which others take their hue and chroma. It is a token too, but
 * nothing is proven about it.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Palette("#2f6bff") Rgba brand();
 *   &#64;Palette(value = "complementary({brand})", scale = Scale.TAILWIND) Rgba accent();
 *
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page", color = "brand") Rgba link();
 * }
 * </pre>
 *
 * <p>Here {@code link} has the brand's hue, at a lightness that can be read in each mode. A value
 * is any CSS colour, a {@code {reference}} to another token, or a function of those.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Palette {
  /**
   * One colour, or up to four as the stops of a gradient from dark to light. The most colourful
   * stop is the value of the token. Only an override may leave this out.
   */
  String[] value() default {};

  /** The lightness, 0 to 1, at which each stop applies. By default its own. */
  double[] positions() default {};

  /** How hue and chroma travel from one stop to the next. */
  Easing easing() default Easing.EASE_IN_OUT_SINE;

  /** Passes a curve through the stops instead of straight lines. */
  boolean smooth() default false;

  /** The space in which the hue is held. */
  PaletteSpace space() default PaletteSpace.OKLCH;

  /** Adds a token for each step of a scale. */
  Scale scale() default Scale.NONE;
}
