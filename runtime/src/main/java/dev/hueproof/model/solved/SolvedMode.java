package dev.hueproof.model.solved;

import dev.hueproof.annotation.Level;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.token.ThemeMode;

/** A mode whose background is known. */
public record SolvedMode(
    ModeDefinition definition, int ordinal, Rgba modeBackground, boolean isHighContrastMode)
    implements ThemeMode, JudgedMode {
  /** The luminance of L* 50. */
  private static final double MIDDLE = 0.18418651851244416;

  /** Whether a mode on this background is a dark one. */
  public static boolean isDark(Rgba background) {
    return background.luminance() < MIDDLE;
  }

  @Override
  public String modeName() {
    return definition.name();
  }

  @Override
  public boolean isDarkMode() {
    return isDark(modeBackground);
  }

  @Override
  public Level level() {
    return definition.level();
  }
}
