package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a media query, for {@link Token#when}. */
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
