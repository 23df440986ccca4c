package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Solves several entities together, so that they look like a set. Each must have one token before
 * its states, and keeps its own contrast and limits. A pin stays as written, and the rest adapt.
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
   * Colours to hand out, for the best fit to each member's colour and limits and the widest spread.
   * A palette's name gives all its stops. Members that get none share out their own colours.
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
