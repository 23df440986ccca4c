package dev.hueproof.model.definition;

import dev.hueproof.model.source.Site;
import org.jspecify.annotations.Nullable;

/** One method of a theme. */
public sealed interface Member
    permits PaletteDefinition, EntityDefinition, ColorDefinition, ValueDefinition {
  /** The annotation that says what the method is. */
  Site site();

  /** The first paragraph of the method's Javadoc. */
  String description();

  /** The reason, which may be empty, if it should no longer be used. */
  default @Nullable String deprecation() {
    return null;
  }

  /** The method's name. */
  default String name() {
    return site().method();
  }
}
