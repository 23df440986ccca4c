package dev.hueproof.web;

import dev.hueproof.format.BootstrapFormat;
import dev.hueproof.theme.ProvenTheme;

/** Themes Bootstrap 5.3 while an application runs, such as for a tenant's brand. */
public final class BootstrapTheme {
  private BootstrapTheme() {}

  /**
   * The stylesheet that {@code Format.BOOTSTRAP} would write for this theme. Each call writes it
   * anew, so keep the result. A pair with too little contrast is logged as a warning.
   *
   * @throws IllegalArgumentException if the theme lacks a role of {@code StandardTheme}
   */
  public static String css(ProvenTheme<?> theme) {
    return BootstrapFormat.write(theme);
  }
}
