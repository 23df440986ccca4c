package dev.hueproof.value;

import dev.hueproof.color.Rgba;
import java.util.Locale;

/** A border or an outline. */
public record Border(Length width, Line line, Rgba color) {
  /** How the line is drawn. */
  public enum Line {
    SOLID,
    DASHED,
    DOTTED,
    DOUBLE,
    GROOVE,
    RIDGE,
    OUTSET,
    INSET;

    /** The style as CSS spells it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a negative width. */
  public Border {
    if (width.value() < 0) {
      throw new IllegalArgumentException("a border's width cannot be negative");
    }
  }

  @Override
  public String toString() {
    return width + " " + line + " " + color;
  }
}
