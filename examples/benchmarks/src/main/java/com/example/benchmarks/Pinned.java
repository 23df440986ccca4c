package com.example.benchmarks;

import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The preset with pins on the page that {@code recolor} can change. */
@Theme(modes = {"light", "dark"})
public interface Pinned extends StandardTheme {
  @Palette("#ffffff")
  Rgba day();

  @Palette("#111111")
  Rgba night();

  @Override
  @Pin(mode = "light", value = "{day}")
  @Pin(mode = "dark", value = "{night}")
  Rgba page();
}
