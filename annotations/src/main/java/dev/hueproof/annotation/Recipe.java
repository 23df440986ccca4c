package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One rule of a component's style. The rules that share a name make a recipe, which becomes CSS
 * classes and a typed Java class.
 *
 * <pre>
 * &#64;Recipe(name = "button", style = "padding: {gap}")
 * &#64;Recipe(name = "button", when = "tone=main", style = "background: {primary}; color: {onPrimary}")
 * </pre>
 *
 * <p>In every combination of options, each slot's text must be proven on its fill.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Recipe.RecipeList.class)
public @interface Recipe {
  /** The component's name. */
  String name();

  /** The part of the component that the rule styles. Other slots lie inside the root. */
  String slot() default "root";

  /**
   * The options that must all be chosen, as {@code variant=option}. The variant {@code state} is
   * the browser's: {@code hover}, {@code press}, {@code focus} or {@code disabled}.
   */
  String[] when() default {};

  /** CSS declarations, with {@code {name}} for each token. */
  String style() default "";

  /** The options that hold unless others are chosen. By default each variant's first. */
  String[] defaults() default {};

  /** The backgrounds of a component that has no fill of its own. */
  String[] on() default {};

  /** What the slot shows, which its colour must be proven for. {@code DECORATIVE} has no text. */
  Usage usage() default Usage.TEXT;

  /** Holds repeated {@link Recipe} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface RecipeList {
    /** The repeated annotations. */
    Recipe[] value();
  }
}
