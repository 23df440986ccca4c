package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Chooses the colour of a surface, container, content or scrim by hand. The colour is used as
 * written, and the compile fails if it has too little contrast.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page") &#64;Pin(mode = "light", value = "#0369a1") Rgba link();
 * }
 * </pre>
 *
 * <p>Here {@code link} is pinned in light mode and solved in dark mode. States such as hover are
 * worked out from the pinned colour.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(Pin.PinList.class)
public @interface Pin {
  /**
   * A colour, a {@code {reference}} or a function of those. {@code "auto"} has the colour solved
   * after all, despite an inherited pin or one for every mode.
   */
  String value();

  /** The mode that it applies to; the others are solved. By default all. */
  String mode() default "";

  /** Holds repeated {@link Pin} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface PinList {
    /** The repeated annotations. */
    Pin[] value();
  }
}
