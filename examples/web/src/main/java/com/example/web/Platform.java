package com.example.web;

import dev.hueproof.annotation.Fragment;
import dev.hueproof.annotation.Palette;
import dev.hueproof.color.Rgba;

/** The footer keeps Stockroom's own colour, whatever the shop's. */
@Fragment(of = Stockroom.class, selector = ".platform")
public interface Platform {
  @Palette(Stockroom.TEAL)
  Rgba brand();
}
