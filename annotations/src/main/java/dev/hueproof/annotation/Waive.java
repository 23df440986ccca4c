package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Accepts that a colour has too little contrast. Its failing pairs are listed in the proof with
 * your reason, and are not errors.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page") &#64;Pin("#f5a623") &#64;Waive("WCAG exempts logos") Rgba logo();
 * }
 * </pre>
 *
 * <p>An override that changes the method's annotations does not inherit the waiver.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Waive {
  /** Why the shortfall is acceptable. */
  String value();
}
