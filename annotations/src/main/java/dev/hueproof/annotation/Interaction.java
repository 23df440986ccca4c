package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A passing state, such as hover or press. A container or content gets a token for it by listing it
 * in {@code interactions}.
 *
 * <pre>
 * &#64;Theme
 * &#64;Interaction(name = "hover", contrast = 1.2)
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page", contrast = 5, interactions = "hover") Rgba link();
 * }
 * </pre>
 *
 * <p>This gives {@code link} at 5:1, and {@code link-hover} at 6:1.
 */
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
