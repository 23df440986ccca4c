package dev.hueproof.processor.export.roles;

import java.util.Collection;

/** Says which colours a format would lay on each other without proof. */
public final class UnprovenPairsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a line for each pair. */
  public UnprovenPairsException(String theme, Collection<String> pairs) {
    super(
        "theme "
            + theme
            + " does not prove what the format pairs:\n"
            + String.join("\n", pairs)
            + "\nKeep each background in its foreground's \"on\", with that usage and no waiver.");
  }
}
