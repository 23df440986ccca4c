package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the densities, for {@link Token#when}. In CSS, {@code data-density} picks one. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Density {
  /** The names. The first is the default. */
  String[] value();
}
