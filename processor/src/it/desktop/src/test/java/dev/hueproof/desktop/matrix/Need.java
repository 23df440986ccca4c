package dev.hueproof.desktop.matrix;

/** The contrast ratios that WCAG 2.2 asks for. */
public final class Need {
  /** Focus, progress, check marks, thumbs and the edges of fields. */
  public static final double GRAPHIC = 3;

  private Need() {}

  public static double text(boolean highContrastMode) {
    return highContrastMode ? 7 : 4.5;
  }
}
