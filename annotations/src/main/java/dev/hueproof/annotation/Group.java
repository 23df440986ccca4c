package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Solves several contents or containers together, so that they look like a set.
 *
 * <pre>
 * &#64;Theme
 * &#64;Group(name = "tags", value = {"bug", "idea"}, equalLightness = true,
 *     candidates = {"#2563eb", "#dc2626", "#16a34a"})
 * interface Tags {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page", fit = Fit.SOURCE, hue = {10, 45}) Rgba bug();
 *   &#64;Content(on = "page", fit = Fit.SOURCE) Rgba idea();
 * }
 * </pre>
 *
 * <p>Here {@code bug} takes the red candidate, {@code idea} takes another, and both end at one
 * lightness.
 *
 * <p>Each member must give a single token, apart from its states, and keeps its own contrast and
 * limits. A pinned member stays as written, and the rest adapt to it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Group.GroupList.class)
public @interface Group {
  /** What messages call the group, and what an override finds it by. */
  String name();

  /** The methods in the group, the most important first. Only an override may leave it out. */
  String[] value() default {};

  /**
   * Colours for the members to choose from. Each takes one that suits its own colour and limits and
   * lies far from the others. A palette's name stands for all its stops. Members that get none
   * share out their own colours.
   */
  String[] candidates() default {};

  /** Gives the members one OKLCH lightness in each mode, so that none stands out. */
  boolean equalLightness() default false;

  /** Holds repeated {@link Group} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface GroupList {
    /** The repeated annotations. */
    Group[] value();
  }
}
