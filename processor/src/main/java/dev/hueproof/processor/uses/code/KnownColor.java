package dev.hueproof.processor.uses.code;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.model.solved.JudgedMode;
import org.jspecify.annotations.Nullable;

/**
 * A colour that the code is known to give.
 *
 * @param spelling as a message names it
 * @param theme null for a literal
 */
record KnownColor(Layer layer, String spelling, @Nullable ThemeInCode theme, InMode mode) {
  /** The mode from which a token takes its value. */
  sealed interface InMode {}

  /** Whichever mode is shown. A literal is the same in all. */
  enum Shown implements InMode {
    MODE
  }

  /** One mode, by its constant. */
  record Fixed(JudgedMode mode) implements InMode {}

  /**
   * The mode that an expression gives.
   *
   * @param source equal for two expressions that give the same mode
   * @param isAny false if the expression may rule some modes out
   */
  record Given(Object source, boolean isAny) implements InMode {}

  static KnownColor literal(Rgba color) {
    return new KnownColor(new Layer.Literal(color), color.hex(), null, Shown.MODE);
  }

  static KnownColor token(ThemeInCode theme, String name, String spelling) {
    return new KnownColor(Layer.of(name), spelling, theme, Shown.MODE);
  }

  KnownColor in(InMode other) {
    return new KnownColor(layer, spelling, theme, other);
  }

  /** The layer for a claim in which the other colours may come from another mode. */
  Layer inAnyMode() {
    if (theme != null && mode instanceof Fixed fixed) {
      return new Layer.Literal(theme.judge().value(layer, fixed.mode()));
    }
    return layer;
  }
}
