package dev.hueproof.preset;

import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.Length;

/** Muted and earthy: moss green with a gold accent. */
@Mode(name = "light", background = "#fbfcf8")
@Mode(name = "dark", background = "#0f130f")
public interface ForestTheme extends StandardTheme {
  @Override
  @Palette("#35683f")
  Rgba brand();

  @Override
  @Palette("#d9a93c")
  Rgba accent();

  @Override
  @Palette("oklch(60% 0.02 140)")
  Rgba neutral();

  @Override
  @Token("0.25rem")
  Length radius();
}
