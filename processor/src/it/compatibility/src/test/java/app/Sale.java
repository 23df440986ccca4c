package app;

import dev.hueproof.annotation.Fragment;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.Length;

/** Overrides a palette and a size. */
@Fragment(of = Shop.class, selector = ".sale")
interface Sale {
  @Palette("#dc2626")
  Rgba brand();

  @Token("0")
  Length radius();
}
