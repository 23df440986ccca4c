package dev.hueproof.preset;

import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Scale;
import dev.hueproof.color.Rgba;

/** The status palettes and roles of {@link StandardTheme}. */
interface StatusRoles {
  /** Green, as vivid as the brand. */
  @Palette(value = "status({brand}, success)", scale = Scale.TAILWIND)
  Rgba success();

  /** Amber, as vivid as the brand. */
  @Palette(value = "status({brand}, warning)", scale = Scale.TAILWIND)
  Rgba warning();

  /** Red, as vivid as the brand. */
  @Palette(value = "status({brand}, danger)", scale = Scale.TAILWIND)
  Rgba danger();

  /** Blue, as vivid as the brand. */
  @Palette(value = "status({brand}, info)", scale = Scale.TAILWIND)
  Rgba info();

  /** A solid success button or badge. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "fill({success})",
      contrast = 1.15,
      fit = Fit.SOURCE,
      interactions = {"hover", "press"},
      conditions = "disabled",
      apartFrom = "primary",
      quieterThan = "secondary")
  Rgba successFill();

  /** The label on {@link #successFill}. */
  @Content(on = "successFill", fit = Fit.EXTREME, conditions = "disabled")
  Rgba onSuccess();

  /** A quiet success background, for banners and badges. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "wash({success})",
      contrast = 1.04,
      fit = Fit.SOURCE,
      direction = Direction.DIRECT)
  Rgba successSubtle();

  /** Text and icons in the success hue, on surfaces and on {@link #successSubtle}. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input", "successSubtle"},
      color = "ink({success})",
      fit = Fit.SOURCE)
  Rgba successText();

  /** A solid warning button or badge. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "fill({warning})",
      contrast = 1.15,
      fit = Fit.SOURCE,
      interactions = {"hover", "press"},
      conditions = "disabled",
      apartFrom = "primary",
      quieterThan = "secondary")
  Rgba warningFill();

  /** The label on {@link #warningFill}. */
  @Content(on = "warningFill", fit = Fit.EXTREME, conditions = "disabled")
  Rgba onWarning();

  /** A quiet warning background, for banners and badges. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "wash({warning})",
      contrast = 1.04,
      fit = Fit.SOURCE,
      direction = Direction.DIRECT)
  Rgba warningSubtle();

  /** Text and icons in the warning hue, on surfaces and on {@link #warningSubtle}. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input", "warningSubtle"},
      color = "ink({warning})",
      fit = Fit.SOURCE)
  Rgba warningText();

  /** A solid danger button or badge. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "fill({danger})",
      contrast = 1.15,
      fit = Fit.SOURCE,
      interactions = {"hover", "press"},
      conditions = "disabled",
      apartFrom = "primary",
      quieterThan = "secondary")
  Rgba dangerFill();

  /** The label on {@link #dangerFill}. */
  @Content(on = "dangerFill", fit = Fit.EXTREME, conditions = "disabled")
  Rgba onDanger();

  /** A quiet danger background, for banners and badges. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "wash({danger})",
      contrast = 1.04,
      fit = Fit.SOURCE,
      direction = Direction.DIRECT)
  Rgba dangerSubtle();

  /** Text and icons in the danger hue, on surfaces and on {@link #dangerSubtle}. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input", "dangerSubtle"},
      color = "ink({danger})",
      fit = Fit.SOURCE)
  Rgba dangerText();

  /** A solid info button or badge. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "fill({info})",
      contrast = 1.15,
      fit = Fit.SOURCE,
      interactions = {"hover", "press"},
      conditions = "disabled",
      quieterThan = "secondary")
  Rgba infoFill();

  /** The label on {@link #infoFill}. */
  @Content(on = "infoFill", fit = Fit.EXTREME, conditions = "disabled")
  Rgba onInfo();

  /** A quiet info background, for banners and badges. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "wash({info})",
      contrast = 1.04,
      fit = Fit.SOURCE,
      direction = Direction.DIRECT)
  Rgba infoSubtle();

  /** Text and icons in the info hue, on surfaces and on {@link #infoSubtle}. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input", "infoSubtle"},
      color = "ink({info})",
      fit = Fit.SOURCE)
  Rgba infoText();
}
