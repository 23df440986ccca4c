package dev.hueproof.processor;

import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;

/** Compiled themes, for the tests of other packages. */
public final class SampleThemes {
  private SampleThemes() {}

  public static ProvenTheme<ThemeMode> standard() throws Exception {
    return Build.of("@Theme interface Acme extends StandardTheme {}").theme("Acme");
  }
}
