package com.example.web;

import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.FontStack;

/** The look of a shop that has not chosen a colour. */
@Theme
@CheckUses
public interface Stockroom extends StandardTheme, Components {
  String TEAL = "#0f766e";

  @Override
  @Palette(TEAL)
  Rgba brand();

  @Override
  @Token("Inter, system-ui, sans-serif")
  FontStack fontBody();
}
