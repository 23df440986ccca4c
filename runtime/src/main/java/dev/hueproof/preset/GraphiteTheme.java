package dev.hueproof.preset;

import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.Length;

/** Monochrome and stark: black buttons, pure greys and one electric accent. */
@Mode(name = "dark", background = "#0a0a0a")
public interface GraphiteTheme extends StandardTheme {
  @Override
  @Palette("#171717")
  Rgba brand();

  @Override
  @Palette("#0a66ff")
  Rgba accent();

  @Override
  @Palette("#808080")
  Rgba neutral();

  @Override
  @Token("0")
  Length radius();
}
