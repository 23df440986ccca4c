package com.example.swing;

import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The stockroom's look. */
@Theme
@Export(Format.FLATLAF)
interface Depot extends StandardTheme {
  @Override
  @Palette("#0f766e")
  Rgba brand();
}
