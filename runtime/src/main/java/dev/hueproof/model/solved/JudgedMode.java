package dev.hueproof.model.solved;

import dev.hueproof.annotation.Level;

/** What the proof needs to know of a mode. */
public interface JudgedMode {
  /** Its place among the theme's modes. */
  int ordinal();

  /** Its name in kebab-case. */
  String modeName();

  /** The WCAG level that its pairs must reach. */
  Level level();
}
