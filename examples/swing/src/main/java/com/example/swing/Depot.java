package com.example.swing;

import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.FontStack;

/** The stockroom's look. */
@Theme
@CheckUses
@Export(Format.FLATLAF)
interface Depot extends StandardTheme {
  @Override
  @Palette("#0f766e")
  Rgba brand();

  @Override
  @Token("Inter, system-ui, sans-serif")
  FontStack fontBody();
}
