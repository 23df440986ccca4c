package dev.hueproof.engine.proof;

import dev.hueproof.color.Rgba;

/** One colour of a stack that is painted. */
public sealed interface Layer {
  /** A token as it is. */
  static Layer of(String token) {
    return new Token(token);
  }

  /** A colour token, by its name in kebab-case. */
  record Token(String name) implements Layer {}

  /** A token with its alpha multiplied, as Tailwind's {@code bg-primary/90} paints it. */
  record Faded(String name, double opacity) implements Layer {}

  /** A colour that is not the theme's. */
  record Literal(Rgba color) implements Layer {}
}
