package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fails the compile when two colours of a set are too alike in any mode, in typical vision or under
 * simulated protanopia, deuteranopia or tritanopia.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Distinct.DistinctList.class)
public @interface Distinct {
  /**
   * The methods in the set. One with several rungs or colours gives them all, without their states.
   */
  String[] value();

  /** The least distance in OKLab between any two. About 0.02 is just noticeable side by side. */
  double difference() default 0.05;

  /** Holds repeated {@link Distinct} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface DistinctList {
    /** The repeated annotations. */
    Distinct[] value();
  }
}
