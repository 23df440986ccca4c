package com.example.javafx;

import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The application's theme. The exported files are for those who load stylesheets by hand. */
@Theme
@Export({Format.JAVAFX, Format.ATLANTAFX})
public interface Depot extends StandardTheme {
  @Override
  @Palette("#4f46e5")
  Rgba brand();
}
