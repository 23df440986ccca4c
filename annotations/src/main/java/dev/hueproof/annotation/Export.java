package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a theme in further formats, beside its CSS and JSON.
 *
 * <pre>
 * &#64;Theme
 * &#64;Export({Format.TAILWIND, Format.REPORT})
 * interface Acme extends StandardTheme {}
 * </pre>
 *
 * <p>This adds {@code acme.tailwind.css}, and the style guide {@code acme.html}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Export {
  /** The formats. Those for a component library need the roles of {@code StandardTheme}. */
  Format[] value() default {};

  /** The names of your own formats: {@code CustomFormat} services on the processor path. */
  String[] custom() default {};
}
