package dev.hueproof.processor.read;

import dev.hueproof.model.source.Declaration;

/** A declaration that can be laid over an inherited one, and whatever travels with it. */
interface Overridable<T extends Overridable<T>> {
  Declaration declaration();

  /** Another declaration in this one's place. */
  T with(Declaration other);

  default String type() {
    return declaration().type();
  }

  default boolean isKind() {
    return Declaration.KINDS.contains(type());
  }

  default T over(T inherited) {
    return with(declaration().over(inherited.declaration()));
  }
}
