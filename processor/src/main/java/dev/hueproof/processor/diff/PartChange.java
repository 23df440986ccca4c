package dev.hueproof.processor.diff;

import org.jspecify.annotations.Nullable;

/**
 * A change to a theme as a whole, or to a part of it that is not a token.
 *
 * @param before what it was, where that can be said in a few words
 * @param after what it is, likewise
 */
public record PartChange(
    Part part, String name, Status status, @Nullable String before, @Nullable String after) {
  /** What changed. */
  public enum Part {
    THEME,
    INTERFACE,
    MODE,
    DEFAULT_MODE,
    VARIATION,
    STYLESHEET
  }

  /** How it changed. */
  public enum Status {
    ADDED,
    REMOVED,
    RENAMED,
    CHANGED
  }

  PartChange(Part part, String name, Status status) {
    this(part, name, status, null, null);
  }

  /** Whether a name that programs may use is gone. */
  boolean removesName() {
    return status == Status.REMOVED || status == Status.RENAMED;
  }
}
