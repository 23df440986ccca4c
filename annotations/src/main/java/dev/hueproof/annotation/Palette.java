package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A colour that entities take their hue and chroma from. It is a token too.
 *
 * <p>A value is any CSS colour, a {@code {reference}}, or a function of those such as {@code
 * complementary({brand})}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Palette {
  /**
   * One to four colours, the stops of a gradient over lightness. The most colourful is the token.
   * Only an override may leave it out.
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
