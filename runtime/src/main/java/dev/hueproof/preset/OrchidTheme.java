package dev.hueproof.preset;

import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.color.Rgba;

/** Vivid and playful: violet and hot pink on lilac greys. */
@Mode(name = "light", background = "#fefcff")
@Mode(name = "dark", background = "#140f1c")
public interface OrchidTheme extends StandardTheme {
  @Override
  @Palette("#8b2ff0")
  Rgba brand();

  @Override
  @Palette("#e6247e")
  Rgba accent();

  @Override
  @Palette("oklch(60% 0.032 303)")
  Rgba neutral();
}
