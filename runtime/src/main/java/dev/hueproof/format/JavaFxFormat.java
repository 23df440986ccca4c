package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.token.DesignToken;

/** Writes one mode as a JavaFX stylesheet. */
public final class JavaFxFormat {
  private JavaFxFormat() {}

  /** Restyles Modena. Throws {@link MissingRolesException} if the theme lacks a role. */
  public static String modena(ActiveTheme theme) {
    return RoleTemplate.resource("modena.css").fill(theme) + lookups(theme);
  }

  /** Recolours AtlantaFX. Throws {@link MissingRolesException} if the theme lacks a role. */
  public static String atlanta(ActiveTheme theme) {
    return RoleTemplate.resource("atlantafx.css").fill(theme) + lookups(theme);
  }

  /** The prefix is the same for every theme, so one application stylesheet serves them all. */
  private static String lookups(ActiveTheme theme) {
    StringBuilder css = new StringBuilder("\n/* Every colour token, to look up. */\n.root {\n");
    for (DesignToken<?, ?> token : theme.theme().tokens()) {
      if (theme.get(token) instanceof Rgba color) {
        css.append("  -token-").append(token.name()).append(": ").append(color.hex()).append(";\n");
      }
    }
    return css.append("}\n").toString();
  }
}
