package dev.hueproof.preset;

import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.Length;

/** Cool and calm: deep cyan on slate, with a coral accent. */
@Mode(name = "light", background = "#fafdff")
@Mode(name = "dark", background = "#0a131c")
public interface OceanTheme extends StandardTheme {
  @Override
  @Palette("#0b7499")
  Rgba brand();

  @Override
  @Palette("#ff8a66")
  Rgba accent();

  @Override
  @Palette("neutral({brand}, -1)")
  Rgba neutral();

  @Override
  @Token("0.5rem")
  Length radius();
}
