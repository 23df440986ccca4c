package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fails the compile when two colours of a set are too alike in any mode. They are compared in
 * typical vision and under simulated protanopia, deuteranopia and tritanopia.
 *
 * <pre>
 * &#64;Theme
 * &#64;Distinct({"income", "spending"})
 * interface Chart {
 *   &#64;Surface Rgba page();
 *   &#64;Container(on = "page", color = "green", contrast = 3) Rgba income();
 *   &#64;Container(on = "page", color = "red", contrast = 7) Rgba spending();
 *   &#64;Palette("#16a34a") Rgba green();
 *   &#64;Palette("#dc2626") Rgba red();
 * }
 * </pre>
 *
 * <p>Here the different contrasts keep green and red apart for people who confuse those hues.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Distinct.DistinctList.class)
public @interface Distinct {
  /**
   * The methods in the set. A method with several tokens adds them all, except those for states.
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
