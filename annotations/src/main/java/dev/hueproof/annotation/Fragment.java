package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose methods override a theme's in one part of a page or a window.
 *
 * <pre>
 * &#64;Theme
 * interface Acme extends StandardTheme {}
 *
 * &#64;Fragment(of = Acme.class, selector = ".sale")
 * interface Sale {
 *   &#64;Palette("#dc2626") Rgba brand();
 * }
 * </pre>
 *
 * <p>Each theme in {@link #of} is solved and proven again with the overrides. This example
 * generates {@code SaleFragment}, and {@code sale.acme.css} with the tokens that differ.
 *
 * <p>Fragments nest in any order. One that changes a proven colour sets all of them, and one that
 * changes none keeps those of the fragment around it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Fragment {
  /** The {@link Theme}s that it applies to. */
  Class<?>[] of();

  /** Where it applies in CSS. By default the class named as the interface is, in kebab-case. */
  String selector() default "";
}
