package dev.hueproof.model.problem;

/**
 * One change to a theme's source.
 *
 * @param method empty for the interface itself
 * @param annotation what is changed, as Java or as a short name; empty when one is added
 * @param code the Java to write, or the name of the attribute to take out
 */
public record Edit(Kind kind, String method, String annotation, String code) {
  /** What to do. */
  public enum Kind {
    /** Add an annotation to a method that the interface declares, or to the interface. */
    ADD,
    /** Declare a method that is so far only inherited. */
    OVERRIDE,
    REPLACE,
    REMOVE,
    SET_ATTRIBUTE,
    REMOVE_ATTRIBUTE,
    /** Show the part of the screen that has this surface in the mode that {@code code} names. */
    SHOW_IN_MODE
  }
}
