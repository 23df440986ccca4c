package com.example.email;

import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The newsletter's look. */
@Theme
@CheckUses
interface Roastery extends StandardTheme {
  @Override
  @Palette("#9a3f1c")
  Rgba brand();
}
