package com.example.benchmarks;

import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The preset with backgrounds that {@code recolor} can change. */
@Theme(modes = {"light", "dark"})
@Mode(name = "light", background = "{day}")
@Mode(name = "dark", background = "{night}")
public interface Backed extends StandardTheme {
  @Palette("#ffffff")
  Rgba day();

  @Palette("#111111")
  Rgba night();
}
