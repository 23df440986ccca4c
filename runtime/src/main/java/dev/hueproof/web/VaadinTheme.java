package dev.hueproof.web;

import dev.hueproof.format.AuraFormat;
import dev.hueproof.format.VaadinFormat;
import dev.hueproof.theme.ProvenTheme;

/**
 * Themes Vaadin while an application runs, such as for a tenant's brand. Each call writes its
 * stylesheet anew, so keep the result. A pair with too little contrast is logged as a warning.
 */
public final class VaadinTheme {
  private VaadinTheme() {}

  /**
   * The stylesheet that {@code Format.AURA} would write for this theme.
   *
   * @throws IllegalArgumentException if the theme lacks a role of {@code StandardTheme}
   */
  public static String aura(ProvenTheme<?> theme) {
    return AuraFormat.write(theme);
  }

  /**
   * The stylesheet for Lumo that {@code Format.VAADIN} would write for this theme.
   *
   * @throws IllegalArgumentException if the theme lacks a role of {@code StandardTheme}
   */
  public static String lumo(ProvenTheme<?> theme) {
    return VaadinFormat.write(theme);
  }
}
