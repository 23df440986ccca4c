package dev.hueproof.desktop.matrix;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One measurement of one control in one state.
 *
 * @param part what was measured, such as {@code text} or {@code focus}
 * @param need the lowest ratio that passes
 * @param picture the control as it was painted
 */
public record Reading(
    String control, String state, String part, double need, double ratio, BufferedImage picture) {

  public boolean passes() {
    return ratio >= need;
  }

  /** The part and its ratio, which is cut so that a failure never looks like a pass. */
  String result() {
    return part + " " + cut(ratio) + (passes() ? "" : " < " + cut(need));
  }

  private static BigDecimal cut(double ratio) {
    return BigDecimal.valueOf(ratio).setScale(2, RoundingMode.DOWN);
  }

  @Override
  public String toString() {
    return control + ", " + state + ": " + result();
  }
}
