package app;

import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Css;
import dev.hueproof.annotation.Density;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Interaction;
import dev.hueproof.annotation.Media;
import dev.hueproof.annotation.Notation;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.Border;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Transition;

/** A theme written by hand, with text that its stored form must escape: café, 明朝. */
@Theme(title = "Ledger\t\\ é")
@Css(colors = Notation.RGB_CHANNELS)
@Interaction(name = "hover", contrast = 1.2)
@Density({"regular", "compact"})
@Media(name = "wide", query = "(width >= 48rem)")
interface Ledger {
  @Palette("#2f6bff")
  Rgba brand();

  @Surface
  Rgba page();

  @Content(on = "page", contrast = 12)
  Rgba text();

  @Content(on = "page")
  @Pin(mode = "light", value = "#5b3a29")
  @Pin(mode = "dark", value = "#e8c9a8")
  Rgba pinned();

  @Container(on = "page", color = "brand", contrast = 4.5, interactions = "hover")
  Rgba button();

  @Content(on = "button", fit = Fit.EXTREME)
  Rgba onButton();

  @Token("4px")
  @Token(when = "compact", value = "3px")
  Length unit();

  @Token("{unit} * 4")
  @Token(when = "wide", value = "{unit} * 8")
  Length gutter();

  @Token("'明朝', serif")
  FontStack face();

  @Token("semi-bold")
  FontWeight strong();

  @Token("30")
  int layer();

  @Token("1.5")
  double leading();

  @Token("1px dashed {text}")
  Border rule();

  @Token("200ms ease-out 50ms")
  Transition fade();

  @Token("linear-gradient(90deg, {brand}, red 80%)")
  Gradient sunset();
}
