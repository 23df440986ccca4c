package dev.hueproof.engine.proof;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.Paint;
import java.util.List;
import java.util.Optional;

/**
 * What the proof needs to know of a colour token. A solved theme gives this, and so does the record
 * that a compiled theme keeps for the check of uses. A mode is given by its ordinal.
 */
public interface JudgedColor {
  /** Its name in kebab-case. */
  String name();

  /** The theme's method that it comes from. */
  String method();

  /** Whether that method has {@code @Content}. */
  boolean isContent();

  /** Its value, which may be translucent. */
  Rgba value(int mode);

  /** How a translucent value shows over what the theme puts behind it. */
  List<Paint> looks(int mode);

  /** The token for which it is only another name, or empty. */
  String standsFor(int mode);

  /** What the theme declares of it on a background, or empty if it is not declared there. */
  Optional<DeclaredPair> declaredOn(String background, int mode);
}
