package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Chooses an entity's colour by hand. It is used as written and checked; its states derive from it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(Pin.PinList.class)
public @interface Pin {
  /**
   * A colour, a {@code {reference}} or a function of those. {@code "auto"} undoes a wider or an
   * inherited pin.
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
