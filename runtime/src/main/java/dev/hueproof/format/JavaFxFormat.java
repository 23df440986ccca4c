package dev.hueproof.format;

import dev.hueproof.theme.ActiveTheme;

/** Writes one mode as a JavaFX stylesheet. */
public final class JavaFxFormat {
  private JavaFxFormat() {}

  /** Restyles Modena. Throws {@link MissingRolesException} if the theme lacks a role. */
  public static String modena(ActiveTheme theme) {
    return RoleTemplate.resource("modena.css").fill(theme);
  }

  /** Recolours AtlantaFX. Throws {@link MissingRolesException} if the theme lacks a role. */
  public static String atlanta(ActiveTheme theme) {
    return RoleTemplate.resource("atlantafx.css").fill(theme);
  }
}
