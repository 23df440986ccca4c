package dev.hueproof.model.definition;

import dev.hueproof.color.Rgba;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A colour as an attribute gives it: literally, by reference, or as a function of others. */
public sealed interface ColorExpression {
  /** This expression and every one inside it. */
  default Stream<ColorExpression> parts() {
    List<ColorExpression> parts = new ArrayList<>();
    addParts(parts);
    return parts.stream();
  }

  private void addParts(List<ColorExpression> parts) {
    parts.add(this);
    if (this instanceof Call call) {
      for (ColorExpression color : call.colors) {
        color.addParts(parts);
      }
    }
  }

  /** Stands in for what could not be read, so that the rest of the theme is still checked. */
  record Unknown() implements ColorExpression {}

  /** A CSS colour. */
  record Literal(Rgba color) implements ColorExpression {}

  /** A method's or a token's name. */
  record Reference(String name) implements ColorExpression {}

  /**
   * A function of colours.
   *
   * @param amount its numeric argument, or the default of that
   * @param keyword its named argument, or empty
   */
  record Call(ColorFunction function, List<ColorExpression> colors, double amount, String keyword)
      implements ColorExpression {}
}
