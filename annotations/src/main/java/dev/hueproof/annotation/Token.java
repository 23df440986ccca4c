package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value in CSS syntax, such as a length, a font or a shadow. The method's return type says how it
 * is read.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Token("0.5rem") Length gap();
 *   &#64;Token(value = "{gap} * n", steps = "1 to 4") Length space();
 *   &#64;Token("0 1px {gap} #0003") Shadow raised();
 * }
 * </pre>
 *
 * <p>Here {@code space} gives four tokens, {@code space-1} to {@code space-4}.
 *
 * <p>The types are {@code Rgba}, {@code double}, {@code int}, {@code java.time.Duration} and those
 * of {@code dev.hueproof.value}. A colour given this way is not proven until a {@link Pin} refers
 * to it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(Token.TokenList.class)
public @interface Token {
  /**
   * The value, with {@code {name}} wherever it refers to another token. Only an override may leave
   * it out.
   */
  String value() default "";

  /**
   * The modes, {@link Media} queries and {@link Density} in which this value replaces the one
   * without {@code when}. If several values apply, the one with the most names here wins, and after
   * that the last.
   */
  String[] when() default {};

  /**
   * Makes a scale: a token for each step, with the step's number as {@code n} in the value. A step
   * is a number, {@code "large=2"}, or a range such as {@code "0 to 4 by 0.25"}.
   */
  String[] steps() default {};

  /** What a length is for, if that is to be proven. */
  Purpose purpose() default Purpose.ANY;

  /** Holds repeated {@link Token} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface TokenList {
    /** The repeated annotations. */
    Token[] value();
  }
}
