package dev.hueproof.model;

/** One method of a theme. */
public sealed interface Member permits PaletteDefinition, EntityDefinition {
  /** The annotation that says what the method is. */
  Site site();

  /** The first paragraph of the method's Javadoc. */
  String description();

  /** The method's name. */
  default String name() {
    return site().method();
  }
}
