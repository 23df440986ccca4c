package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A reaction to the pointer or keyboard, such as hover. Entities list the ones they want. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Interaction.InteractionList.class)
public @interface Interaction {
  /** The last segment of the token name. */
  String name();

  /** Multiplies the contrast that tokens aim for. */
  double contrast() default 1;

  /** Multiplies the chroma of solved tokens. */
  double chroma() default 1;

  /** Holds repeated {@link Interaction} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface InteractionList {
    /** The repeated annotations. */
    Interaction[] value();
  }
}
