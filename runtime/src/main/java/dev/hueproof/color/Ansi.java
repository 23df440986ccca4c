package dev.hueproof.color;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The escape sequences that colour a terminal's text. Alpha plays no part. */
public enum Ansi {
  /** Exact 24-bit colour. */
  TRUE_COLOR,
  /** The nearest of xterm's 240 fixed colours; the first 16 vary by terminal and are left alone. */
  INDEXED;

  /** Returns the terminal to its own colours. */
  public static final String RESET = "\u001b[0m";

  /** The sequence that sets the colour of text. */
  public String foreground(Rgba color) {
    return sequence(38, color);
  }

  /** The sequence that sets the colour behind text. */
  public String background(Rgba color) {
    return sequence(48, color);
  }

  private String sequence(int layer, Rgba color) {
    String value =
        this == TRUE_COLOR
            ? "2;" + color.red() + ";" + color.green() + ";" + color.blue()
            : "5;" + nearestIndex(color.toOklab());
    return "\u001b[" + layer + ";" + value + "m";
  }

  private static int nearestIndex(Oklab color) {
    return IntStream.range(16, 256)
        .boxed()
        .min(Comparator.comparingDouble(index -> indexed(index).toOklab().distanceTo(color)))
        .orElseThrow();
  }

  private static Rgba indexed(int index) {
    if (index >= 232) {
      int grey = 8 + 10 * (index - 232);
      return new Rgba(grey, grey, grey, 255);
    }
    int cell = index - 16;
    return new Rgba(cubeLevel(cell / 36), cubeLevel(cell / 6 % 6), cubeLevel(cell % 6), 255);
  }

  private static int cubeLevel(int step) {
    return step == 0 ? 0 : 55 + 40 * step;
  }
}
