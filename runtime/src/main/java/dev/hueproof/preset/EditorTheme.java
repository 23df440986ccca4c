package dev.hueproof.preset;

import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Group;
import dev.hueproof.annotation.Palette;
import dev.hueproof.color.Rgba;

/**
 * A code editor's colours from one to four seed colours, with its terminal's. Keywords take a seed
 * first, then functions, strings and types; the other roles move to hues that are left.
 */
@Group(
    name = "syntax",
    value = {"keyword", "function", "string", "type", "constant", "property"},
    candidates = "seed",
    equalLightness = true)
public interface EditorTheme extends TerminalTheme {
  /** The hue of added lines. */
  @Palette("{ansiGreen}")
  Rgba added();

  /** The hue of changed lines. */
  @Palette("{ansiBlue}")
  Rgba changed();

  /** The hue of removed lines. */
  @Palette("{ansiRed}")
  Rgba removed();

  /** Behind the lines of a diff: {@code diff-added}, {@code diff-changed}, {@code diff-removed}. */
  @Container(
      on = "background",
      color = {"added", "changed", "removed"},
      contrast = 1.14,
      chroma = {0.035, 0.055})
  Rgba diff();

  /** Behind what a search found. */
  @Container(
      on = "background",
      color = "{ansiYellow}",
      contrast = 1.2,
      chroma = {0.06, 0.1})
  Rgba match();

  @Override
  @Content(on = {"background", "currentLine", "selection", "panel", "match", "diff"})
  Rgba foreground();

  @Override
  @Content(on = {"background", "currentLine", "selection", "panel", "match", "diff"})
  Rgba foregroundMuted();

  @Override
  @Content(on = {"background", "currentLine", "selection", "panel", "match", "diff"})
  Rgba accent();

  /** Keywords and tags. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "light-dark(oklch(0.46 0.18 315), oklch(0.78 0.15 315))",
      contrast = 5.5,
      chroma = {0.1, 0.18},
      fit = Fit.SOURCE)
  Rgba keyword();

  /** Functions and methods. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "light-dark(oklch(0.46 0.16 258), oklch(0.78 0.13 258))",
      contrast = 5.5,
      chroma = {0.1, 0.18},
      fit = Fit.SOURCE)
  Rgba function();

  /** Strings. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "light-dark(oklch(0.46 0.17 140), oklch(0.78 0.14 140))",
      contrast = 5.5,
      chroma = {0.1, 0.18},
      fit = Fit.SOURCE)
  Rgba string();

  /** Types, classes and annotations. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "light-dark(oklch(0.46 0.16 92), oklch(0.78 0.13 92))",
      contrast = 5.5,
      chroma = {0.1, 0.18},
      fit = Fit.SOURCE)
  Rgba type();

  /** Numbers and other constants. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "light-dark(oklch(0.46 0.17 45), oklch(0.78 0.14 45))",
      contrast = 5.5,
      chroma = {0.1, 0.18},
      fit = Fit.SOURCE)
  Rgba constant();

  /** Fields, keys and attributes. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "light-dark(oklch(0.46 0.14 195), oklch(0.78 0.11 195))",
      contrast = 5.5,
      chroma = {0.1, 0.18},
      fit = Fit.SOURCE)
  Rgba property();

  /** Operators and punctuation. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "mix({foreground}, {background}, 16%)",
      contrast = 5.5,
      fit = Fit.SOURCE)
  Rgba operator();

  /** Comments: readable, and quieter than code. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "mix({foreground}, {seed}, 15%)",
      ceiling = 6.5,
      chroma = {0, 0.035})
  Rgba comment();

  /** Errors, as text and as underlines. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "{ansiRed}",
      fit = Fit.SOURCE)
  Rgba error();

  /** Warnings, as text and as underlines. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "{ansiYellow}",
      fit = Fit.SOURCE)
  Rgba warning();

  /** Notes and hints, as text and as underlines. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "{ansiBlue}",
      fit = Fit.SOURCE)
  Rgba info();

  /** Passing tests, and additions, as text and as underlines. */
  @Content(
      on = {"background", "currentLine", "selection", "panel", "match", "diff"},
      color = "{ansiGreen}",
      fit = Fit.SOURCE)
  Rgba success();
}
