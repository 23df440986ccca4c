package app;

import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.*;

/** The same tokens under every option of {@code @Css}. */
interface Options {
  @Mode(name = "light", background = "#ffffff")
  @Mode(name = "dark", background = "#121212")
  @Mode(name = "light-high-contrast", background = "#ffffff", level = Level.AAA)
  interface Tokens {
    @Palette("#e11d48") Rgba brand();
    @Surface Rgba page();
    @Content(on = "page") Rgba text();
    @Content(on = "page") Rgba caption();
    @Container(on = "page", color = "brand", contrast = 3, fit = Fit.SOURCE) Rgba primary();
    @Content(on = "primary") Rgba onPrimary();
    @Token("8px") Length space();
    @Token("1rem/1.5 serif") TextStyle body();
  }

  @Theme
  @Css(attribute = "data-look", register = true, displayP3 = true, forcedColors = true)
  interface Vivid extends Tokens {}

  @Theme(prefix = "ui", aliases = true)
  @Css(colors = Notation.OKLCH, modes = ModeSelector.CLASS, layer = "tokens", utilities = true)
  interface Layered extends Tokens {}

  @Theme
  @Css(colors = Notation.HSL_CHANNELS, modes = ModeSelector.MEDIA, root = ":host", overrides = "user")
  interface Widget extends Tokens {}

  @Theme
  @Css(colors = Notation.RGB_CHANNELS, minify = true)
  interface Minified extends Tokens {}

  @Theme
  @Css(modes = ModeSelector.LIGHT_DARK)
  interface Paired extends Tokens {}
}
