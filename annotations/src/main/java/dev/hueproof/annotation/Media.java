package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a CSS media query. {@link Token#when} gives a token another value while it holds.
 *
 * <pre>
 * &#64;Theme
 * &#64;Media(name = "wide", query = "(min-width: 48rem)")
 * interface Paper {
 *   &#64;Token("1rem") &#64;Token(when = "wide", value = "2rem") Length gutter();
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Media.MediaList.class)
public @interface Media {
  /** The name. */
  String name();

  /** The query, which may refer to a length: {@code "(width >= {tablet})"}. */
  String query();

  /** Holds repeated {@link Media} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface MediaList {
    /** The repeated annotations. */
    Media[] value();
  }
}
