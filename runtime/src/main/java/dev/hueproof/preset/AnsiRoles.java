package dev.hueproof.preset;

import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Group;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Waive;
import dev.hueproof.color.Rgba;

/** The sixteen colours of {@link TerminalTheme}. A seed replaces the one whose hue it has. */
@Group(
    name = "ansi",
    value = {"ansiRed", "ansiGreen", "ansiYellow", "ansiBlue", "ansiMagenta", "ansiCyan"},
    candidates = "seed",
    equalLightness = true)
@Group(
    name = "ansi-bright",
    value = {
      "ansiBrightRed",
      "ansiBrightGreen",
      "ansiBrightYellow",
      "ansiBrightBlue",
      "ansiBrightMagenta",
      "ansiBrightCyan"
    },
    equalLightness = true)
interface AnsiRoles {
  /** ANSI 0: the foreground in a light mode, and in a dark one a fill near the background. */
  @Content(on = {"background", "currentLine", "selection", "panel"})
  @Pin("light-dark({foreground}, mix({background}, {foreground}, 14%))")
  @Waive("ANSI black is a fill on a dark background, not text")
  Rgba ansiBlack();

  /** ANSI 1. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(oklch(0.46 0.18 25), oklch(0.74 0.16 25))",
      hue = {12, 42},
      chroma = {0.1, 0.19},
      fit = Fit.SOURCE)
  Rgba ansiRed();

  /** ANSI 2. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(oklch(0.46 0.17 145), oklch(0.74 0.15 145))",
      hue = {122, 165},
      chroma = {0.1, 0.19},
      fit = Fit.SOURCE)
  Rgba ansiGreen();

  /** ANSI 3. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(oklch(0.46 0.16 88), oklch(0.74 0.14 88))",
      hue = {68, 105},
      chroma = {0.1, 0.19},
      fit = Fit.SOURCE)
  Rgba ansiYellow();

  /** ANSI 4. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(oklch(0.46 0.16 255), oklch(0.74 0.14 255))",
      hue = {235, 278},
      chroma = {0.1, 0.19},
      fit = Fit.SOURCE)
  Rgba ansiBlue();

  /** ANSI 5. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(oklch(0.46 0.17 325), oklch(0.74 0.15 325))",
      hue = {295, 355},
      chroma = {0.1, 0.19},
      fit = Fit.SOURCE)
  Rgba ansiMagenta();

  /** ANSI 6. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(oklch(0.46 0.14 200), oklch(0.74 0.12 200))",
      hue = {178, 225},
      chroma = {0.1, 0.19},
      fit = Fit.SOURCE)
  Rgba ansiCyan();

  /** ANSI 7: a grey that reads in every mode. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color =
          "light-dark(mix({foreground}, {background}, 50%), mix({foreground}, {background}, 12%))",
      fit = Fit.SOURCE)
  Rgba ansiWhite();

  /** ANSI 8: the grey of hints and suggestions. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color =
          "light-dark(mix({foreground}, {background}, 20%), mix({foreground}, {background}, 50%))",
      chroma = {0, 0.03},
      fit = Fit.SOURCE)
  Rgba ansiBrightBlack();

  /** ANSI 9. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(saturate(lighten({ansiRed}, 0.06), 0.04), lighten({ansiRed}, 0.08))",
      hue = {12, 42},
      fit = Fit.SOURCE)
  Rgba ansiBrightRed();

  /** ANSI 10. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(saturate(lighten({ansiGreen}, 0.06), 0.04), lighten({ansiGreen}, 0.08))",
      hue = {122, 165},
      fit = Fit.SOURCE)
  Rgba ansiBrightGreen();

  /** ANSI 11. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color =
          "light-dark(saturate(lighten({ansiYellow}, 0.06), 0.04), lighten({ansiYellow}, 0.08))",
      hue = {68, 105},
      fit = Fit.SOURCE)
  Rgba ansiBrightYellow();

  /** ANSI 12. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(saturate(lighten({ansiBlue}, 0.06), 0.04), lighten({ansiBlue}, 0.08))",
      hue = {235, 278},
      fit = Fit.SOURCE)
  Rgba ansiBrightBlue();

  /** ANSI 13. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color =
          "light-dark(saturate(lighten({ansiMagenta}, 0.06), 0.04), lighten({ansiMagenta}, 0.08))",
      hue = {295, 355},
      fit = Fit.SOURCE)
  Rgba ansiBrightMagenta();

  /** ANSI 14. */
  @Content(
      on = {"background", "currentLine", "selection", "panel"},
      color = "light-dark(saturate(lighten({ansiCyan}, 0.06), 0.04), lighten({ansiCyan}, 0.08))",
      hue = {178, 225},
      fit = Fit.SOURCE)
  Rgba ansiBrightCyan();

  /** ANSI 15: the brightest text in a dark mode, and in a light one a white fill. */
  @Content(on = {"background", "currentLine", "selection", "panel"})
  @Pin("light-dark(#ffffff, mix({foreground}, #ffffff, 80%))")
  @Waive("ANSI bright white is a fill on a light background, not text")
  Rgba ansiBrightWhite();
}
