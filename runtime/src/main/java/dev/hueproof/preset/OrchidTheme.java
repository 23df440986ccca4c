package dev.hueproof.preset;

import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;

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

  @Override
  @Token("ui-rounded, Nunito, {fontBody}")
  FontStack fontHeading();

  @Override
  @Token("0.75rem")
  Length radius();
}
