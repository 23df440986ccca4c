package dev.hueproof.token;

import dev.hueproof.color.Rgba;

/**
 * One mode of a theme. Generated enums implement this beside the theme's own interface, so each
 * name here says "mode" and leaves the plain ones, such as {@code background()}, to themes.
 */
public interface ThemeMode {
  /** The name in kebab-case, which is also the value of the {@code data-mode} attribute. */
  String modeName();

  /** The colour that the mode's surfaces start from. */
  Rgba modeBackground();

  /** Whether the background is dark: L* under 50. */
  boolean isDarkMode();

  /** Whether the mode serves people who ask their system for more contrast. */
  boolean isHighContrastMode();

  /** The mode's place in its theme; the default mode is 0. */
  int ordinal();
}
