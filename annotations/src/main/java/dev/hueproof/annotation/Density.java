package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the densities of a theme: how tightly its layout is packed. {@link Token#when} gives a
 * token another value in one of them.
 *
 * <pre>
 * &#64;Theme
 * &#64;Density({"regular", "compact"})
 * interface Paper {
 *   &#64;Token("8px") &#64;Token(when = "compact", value = "4px") Length gap();
 * }
 * </pre>
 *
 * <p>In HTML, {@code data-density="compact"} on any element picks that density.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Density {
  /** The names. The first is the default. */
  String[] value();
}
