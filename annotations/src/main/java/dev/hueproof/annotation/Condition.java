package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A lasting state, such as selected or disabled. Entities list the ones they want. */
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

  /** Whether the condition is crossed with the interactions, giving {@code selected-hover}. */
  boolean interactive() default false;

  /** True for inactive controls, which WCAG exempts from its floors. */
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
