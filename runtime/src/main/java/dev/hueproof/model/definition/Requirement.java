package dev.hueproof.model.definition;

import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.problem.Finding;

/**
 * The contrast that a pair must have.
 *
 * @param ratio the least WCAG ratio
 * @param lc the least APCA Lc in either polarity, or 0
 */
public record Requirement(double ratio, double lc) {
  /** Compares unrounded. */
  public boolean isMetBy(double actualRatio, double actualLc) {
    return actualRatio >= ratio && actualLc >= lc;
  }

  /** The share of this that a contrast reaches. Any that fails ranks under any that passes. */
  public double margin(double actualRatio, double actualLc) {
    double share = lc > 0 ? Math.min(actualRatio / ratio, actualLc / lc) : actualRatio / ratio;
    return isMetBy(actualRatio, actualLc) ? share : share - 1;
  }

  /** WCAG's large text: 18 point, or 14 point and bold, in pixels of 1/96 inch. */
  public static boolean isLarge(double pixels, boolean bold) {
    return pixels >= (bold ? 18.66 : 24);
  }

  /** The least ratio that WCAG 2.2 accepts. */
  public static double floor(Usage usage, Level level) {
    return switch (usage) {
      case TEXT -> level == Level.AAA ? 7 : 4.5;
      case LARGE_TEXT -> level == Level.AAA ? 4.5 : 3;
      case UI -> 3;
      case DECORATIVE -> 1;
    };
  }

  /** The same floor, as the facts of a problem. */
  public static Finding.Floor describeFloor(Usage usage, Level level) {
    return new Finding.Floor(usage, level, floor(usage, level));
  }
}
