package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One rule of a component's style. The rules that share a name make a <i>recipe</i>, which becomes
 * CSS classes and a typed Java class.
 *
 * <pre>
 * &#64;Theme
 * &#64;Recipe(name = "tag", style = "padding: {space-2}")
 * &#64;Recipe(name = "tag", when = "tone=main", style = "background: {primary}; color: {onPrimary}")
 * &#64;Recipe(name = "tag", when = "tone=info", style = "background: {infoFill}; color: {onInfo}")
 * interface Ui extends StandardTheme {}
 * </pre>
 *
 * <p>This generates the class {@code UiTag}. Here {@code tone} is a <i>variant</i>, and {@code
 * main} and {@code info} are its <i>options</i>. In every combination of options, the text colour
 * must be one that the theme proves on what lies behind it.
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

  /**
   * CSS declarations, with {@code {name}} for each token. Those that can change contrast, such as
   * an inset shadow or {@code opacity}, are measured or refused.
   */
  String style() default "";

  /** The options that hold unless others are chosen. By default each variant's first. */
  String[] defaults() default {};

  /** The backgrounds of a component that has no fill of its own, or a translucent one. */
  String[] on() default {};

  /**
   * What the slot shows, which its colour must be proven for. {@code DECORATIVE} has no text.
   * {@code LARGE_TEXT} counts as {@code TEXT} wherever the recipe makes it small.
   */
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
