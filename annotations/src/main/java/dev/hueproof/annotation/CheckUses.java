package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has {@code javac} check the Java code that uses this theme's tokens. Text that would be painted
 * with too little contrast is then a compile error, also in modules that have the theme from a jar.
 *
 * <pre>
 * &#64;Theme
 * &#64;CheckUses
 * interface Checked extends StandardTheme {}
 * </pre>
 *
 * <p>A theme that extends this one is checked too. {@code @SuppressWarnings("hueproof")} silences
 * an error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface CheckUses {}
