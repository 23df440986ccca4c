package com.example.javafx;

import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.FontStack;

/** The application's theme. The exported files are for those who load stylesheets by hand. */
@Theme
@CheckUses
@Export({Format.JAVAFX, Format.ATLANTAFX})
public interface Depot extends StandardTheme {
  @Override
  @Palette("#4f46e5")
  Rgba brand();

  @Override
  @Token("Inter, system-ui, sans-serif")
  FontStack fontBody();
}
