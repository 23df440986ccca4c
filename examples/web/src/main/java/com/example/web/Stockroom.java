package com.example.web;

import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The look of a shop that has not chosen a colour. */
@Theme
public interface Stockroom extends StandardTheme {
  @Override
  @Palette("#0f766e")
  Rgba brand();
}
