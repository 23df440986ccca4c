package dev.hueproof.preset;

import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;

/**
 * A terminal's colours from one to four seed colours. Extend it and override {@link #seed}. It
 * compiles for any seeds, and its text holds on the selection and the current line too.
 */
@Mode(name = "dark", background = "mix(#141518, {seed}, 6%)", contrast = 1.04)
@Mode(name = "light", background = "mix(#fdfdfc, {seed}, 2%)")
public interface TerminalTheme extends AnsiRoles {
  /** The colours to override. The most colourful tints the background and gives the accent. */
  @Palette("#6d5ef0")
  Rgba seed();

  /** Behind the text. */
  @Surface
  Rgba background();

  /** Tab bars, sidebars and menus. */
  @Surface(contrast = 1.04)
  Rgba panel();

  /** Behind the cursor's line. */
  @Surface(contrast = 1.08)
  Rgba currentLine();

  /** Behind selected text. */
  @Container(
      on = "background",
      color = "light-dark(mix({background}, {seed}, 16%), mix({background}, ink({seed}), 30%))",
      contrast = 1.2,
      ceiling = 1.35,
      chroma = {0, 0.07},
      fit = Fit.SOURCE,
      direction = Direction.DIRECT)
  Rgba selection();

  /** Lines between panes. */
  @Container(on = "background", contrast = 1.35)
  Rgba border();

  /** Plain text. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(mix(#26272b, {seed}, 5%), mix(#dfe0e4, {seed}, 6%))",
      contrast = 7.5,
      fit = Fit.SOURCE)
  Rgba foreground();

  /** Inactive tabs, line numbers and captions. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "{foreground}")
  Rgba foregroundMuted();

  /** Links, focus and matched letters: the seed, as text. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "ink({seed})",
      fit = Fit.SOURCE)
  Rgba accent();

  /** The cursor, and the fill of buttons and badges. */
  @Container(
      on = {"background", "currentLine", "selection", "panel"},
      color = "{accent}",
      usage = Usage.UI,
      contrast = 4.5,
      fit = Fit.SOURCE)
  Rgba cursor();

  /** The character under a block cursor, and the label of a button. */
  @Content(on = "cursor", color = "{background}", fit = Fit.SOURCE)
  Rgba onCursor();
}
