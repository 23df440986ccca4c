package dev.hueproof.processor.read;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Declaration;

/** Wraps a declaration, so that {@link Overrides} can merge it and keep its place in the source. */
interface Overridable<T extends Overridable<T>> {
  Declaration declaration();

  /** A copy that wraps another declaration. */
  T with(Declaration other);

  default String type() {
    return declaration().type();
  }

  default boolean is(AnnotationType type) {
    return declaration().is(type);
  }

  default String identity() {
    return declaration().identity();
  }

  default boolean isKind() {
    return declaration().declaresKind();
  }

  default T over(T inherited) {
    return with(declaration().over(inherited.declaration()));
  }
}
