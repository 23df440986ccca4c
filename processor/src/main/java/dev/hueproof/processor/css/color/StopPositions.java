package dev.hueproof.processor.css.color;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Places a gradient's stops, by the <a
 * href="https://www.w3.org/TR/css-images-4/#color-stop-fixup">rules of CSS</a>.
 */
final class StopPositions {
  private static final Set<String> ANGLES = Set.of("deg", "grad", "rad", "turn");
  private static final Term END = new Term.Quantity("100%", 100, "%");

  private final List<@Nullable Term> stated = new ArrayList<>();

  private String unit = "";

  void add(@Nullable Term position) {
    stated.add(position);
  }

  /** The unit of what {@link #resolve} returned. */
  String unit() {
    return unit.isEmpty() ? "%" : unit;
  }

  /**
   * The position of each stop.
   *
   * @throws IllegalArgumentException if they depend on the element
   */
  double[] resolve() {
    double[] at = new double[stated.size()];
    int placed = 0;
    double furthest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < at.length; i++) {
      Term position = stated.get(i) == null && i == at.length - 1 ? END : stated.get(i);
      if (position != null || i == 0) {
        furthest = Math.max(furthest, position == null ? 0 : value(position));
        at[i] = furthest;
        for (int between = placed + 1; between < i; between++) {
          at[between] = at[placed] + (at[i] - at[placed]) * (between - placed) / (i - placed);
        }
        placed = i;
      }
    }
    return at;
  }

  private double value(Term position) {
    if (!(position instanceof Term.Quantity quantity)) {
      throw new IllegalArgumentException("a stop's position is a variable or a calculation");
    }
    if (quantity.value() == 0) {
      return 0;
    }
    boolean isAngle = ANGLES.contains(quantity.unit());
    String own = isAngle ? "%" : quantity.unit();
    if (!unit.isEmpty() && !unit.equals(own)) {
      throw new IllegalArgumentException("its stops are placed in both " + unit + " and " + own);
    }
    unit = own;
    return isAngle ? Amount.of(quantity).value() / 3.6 : quantity.value();
  }
}
