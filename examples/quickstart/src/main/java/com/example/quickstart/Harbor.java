package com.example.quickstart;

import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Interaction;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;

/** A small theme: two palette colours, two surfaces, a button and what goes on them. */
@Theme
@CheckUses
@Interaction(name = "hover", contrast = 1.2)
public interface Harbor {
  @Palette("#0e7490")
  Rgba brand();

  @Palette("oklch(55% 0.02 230)")
  Rgba gray();

  @Surface
  Rgba page();

  @Surface(color = "gray", contrast = 1.1)
  Rgba card();

  /** Body text. */
  @Content(
      on = {"page", "card"},
      color = "gray",
      contrast = 12)
  Rgba text();

  /** The faintest text that is still readable. */
  @Content(
      on = {"page", "card"},
      color = "gray")
  Rgba textMuted();

  @Container(
      on = {"page", "card"},
      color = "brand",
      contrast = 4.5,
      interactions = "hover")
  Rgba button();

  @Content(on = "button", fit = Fit.EXTREME)
  Rgba onButton();

  /** Chosen by hand in light mode. Make it #38bdf8 and the compile fails. */
  @Content(
      on = {"page", "card"},
      color = "brand")
  @Pin(mode = "light", value = "#0369a1")
  Rgba link();
}
