package dev.hueproof.preset;

import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;

/** Warm and bookish: rust on cream, with brown greys. */
@Mode(name = "light", background = "#fcf9f2")
@Mode(name = "dark", background = "#171411")
public interface PaperTheme extends StandardTheme {
  @Override
  @Palette("#a8431f")
  Rgba brand();

  @Override
  @Palette("#2f6f62")
  Rgba accent();

  @Override
  @Palette("neutral({brand}, 0.9)")
  Rgba neutral();

  @Override
  @Token("Georgia, 'Iowan Old Style', 'Times New Roman', serif")
  FontStack fontHeading();

  @Override
  @Token("0.125rem")
  Length radius();
}
