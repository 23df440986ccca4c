package dev.hueproof.theme;

/** What the user has asked of the desktop. */
public record SystemAppearance(boolean dark, boolean highContrast) {
  /**
   * Asks Windows, macOS or a desktop with GNOME's settings, by running their own tools. Where none
   * answers, the result is light with normal contrast.
   */
  public static SystemAppearance detect() {
    return DesktopSettings.read().orElse(new SystemAppearance(false, false));
  }
}
