package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A lasting state, such as selected or disabled. A container or content gets a token for it by
 * listing it in {@code conditions}.
 *
 * <pre>
 * &#64;Theme
 * &#64;Condition(name = "disabled", contrast = 0.4, exempt = true)
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page", contrast = 5, conditions = "disabled") Rgba label();
 * }
 * </pre>
 *
 * <p>This gives {@code label} at 5:1, and {@code label-disabled} at 2:1.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Condition.ConditionList.class)
public @interface Condition {
  /** A segment of the token name. */
  String name();

  /** Multiplies the contrast that tokens aim for. */
  double contrast() default 1;

  /** Multiplies the chroma of solved tokens. */
  double chroma() default 1;

  /**
   * Whether the condition also gets a token for each interaction, such as {@code selected-hover}.
   */
  boolean interactive() default false;

  /** True for inactive controls, which need no least contrast under WCAG. */
  boolean exempt() default false;

  /** Holds repeated {@link Condition} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface ConditionList {
    /** The repeated annotations. */
    Condition[] value();
  }
}
