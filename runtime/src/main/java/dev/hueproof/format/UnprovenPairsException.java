package dev.hueproof.format;

import java.util.Collection;

/** Says which pairs of colours a format paints and the theme does not prove. */
public final class UnprovenPairsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Each of {@code pairs} is one line of the message. */
  public UnprovenPairsException(String theme, Collection<String> pairs) {
    super(
        "theme "
            + theme
            + " does not prove what the format pairs:\n"
            + String.join("\n", pairs)
            + "\nKeep each background in its foreground's \"on\", with that usage and no waiver.");
  }
}
