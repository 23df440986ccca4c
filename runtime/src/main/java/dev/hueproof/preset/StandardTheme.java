package dev.hueproof.preset;

import dev.hueproof.annotation.Condition;
import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Interaction;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Scale;
import dev.hueproof.annotation.Scrim;
import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;

/**
 * A complete theme from one colour. Extend it and override {@link #brand}:
 *
 * <pre>
 * &#64;Theme
 * interface Sunny extends StandardTheme {
 *   &#64;Override &#64;Palette("#ffd400") Rgba brand();
 * }
 * </pre>
 *
 * <p>It compiles for any brand colour, on any light or dark page. Any other role can be overridden
 * too, and whatever depends on it is solved and proven again.
 */
@Mode(name = "light", background = "#ffffff")
@Mode(name = "dark", background = "#111111", contrast = 1.04)
@Mode(name = "light-high-contrast", background = "#ffffff", level = Level.AAA)
@Mode(name = "dark-high-contrast", background = "#000000", contrast = 1.06, level = Level.AAA)
@Interaction(name = "hover", contrast = 1.12)
@Interaction(name = "press", contrast = 1.25)
@Condition(name = "disabled", contrast = 0.45, chroma = 0.22, exempt = true)
public interface StandardTheme extends StatusRoles, ChartRoles, TypeRoles, ShapeRoles {
  /** The one colour to override. Everything else follows from it. */
  @Palette(value = "#2563eb", scale = Scale.TAILWIND)
  Rgba brand();

  /** A second hue, for highlights. */
  @Palette(value = "accent({brand})", scale = Scale.TAILWIND)
  Rgba accent();

  /** The grey of surfaces, borders and text, with a trace of the brand. */
  @Palette(value = "neutral({brand})", scale = Scale.TAILWIND)
  Rgba neutral();

  /** The window's background. */
  @Surface
  Rgba page();

  /** A panel on the page. */
  @Surface(color = "neutral", contrast = 1.025)
  Rgba card();

  /** Menus and dialogs: lifted by a shadow in light modes, and by lightness in dark ones. */
  @Surface
  @Pin(mode = "dark", value = "lighten({muted}, 0.01)")
  @Pin(mode = "dark-high-contrast", value = "lighten({muted}, 0.01)")
  Rgba popover();

  /** Navigation beside the page. */
  @Surface(color = "neutral", contrast = 1.045)
  Rgba sidebar();

  /** Table headers, stripes and code. */
  @Surface(color = "neutral", contrast = 1.075)
  Rgba muted();

  /** The inside of a text field. */
  @Surface
  Rgba input();

  /** Body text, on every surface and quiet fill. */
  @Content(
      on = {
        "page",
        "card",
        "popover",
        "sidebar",
        "muted",
        "input",
        "secondary",
        "selection",
        "primarySubtle",
        "accentSubtle",
        "successSubtle",
        "warningSubtle",
        "dangerSubtle",
        "infoSubtle"
      },
      color = "light-dark({neutral-950}, {neutral-50})",
      fit = Fit.SOURCE)
  Rgba text();

  /** Captions and placeholders. */
  @Content(
      on = {
        "page",
        "card",
        "popover",
        "sidebar",
        "muted",
        "input",
        "secondary",
        "primarySubtle",
        "accentSubtle",
        "successSubtle",
        "warningSubtle",
        "dangerSubtle",
        "infoSubtle"
      },
      color = "neutral")
  Rgba textMuted();

  /** The text of an inactive control, which WCAG exempts. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "neutral",
      usage = Usage.DECORATIVE,
      contrast = 2.3)
  Rgba textDisabled();

  /** Links, in the brand's hue. */
  @Content(
      on = {
        "page",
        "card",
        "popover",
        "sidebar",
        "muted",
        "input",
        "selection:optional",
        "secondary:optional"
      },
      color = "ink({brand})",
      fit = Fit.SOURCE,
      interactions = {"hover", "press"},
      conditions = "disabled",
      ownStates = true)
  Rgba link();

  /** Dividers and the edges of cards. Too faint to be the only sign of a control. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "neutral",
      usage = Usage.DECORATIVE,
      contrast = 1.2)
  @Pin(mode = "light-high-contrast", value = "{inputBorder}")
  @Pin(mode = "dark-high-contrast", value = "{inputBorder}")
  Rgba border();

  /** The edge of a field, a checkbox or a radio button. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "neutral",
      usage = Usage.UI,
      interactions = {"hover", "press"},
      conditions = "disabled")
  Rgba inputBorder();

  /** The outline of whatever has keyboard focus. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "ink({brand})",
      usage = Usage.UI,
      fit = Fit.SOURCE)
  Rgba focusRing();

  /** Selected text and rows. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "saturate(wash({brand}), 0.015)",
      contrast = 1.2)
  Rgba selection();

  /** Text on the selection. */
  @Content(on = "selection", color = "light-dark({neutral-950}, {neutral-50})", fit = Fit.SOURCE)
  Rgba onSelection();

  /** The main button: the brand's own colour wherever that can carry a label. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "fill({brand})",
      contrast = 1.15,
      fit = Fit.SOURCE,
      interactions = {"hover", "press"},
      conditions = "disabled",
      quieterThan = "secondary")
  Rgba primary();

  /** The label on {@link #primary}. */
  @Content(on = "primary", fit = Fit.EXTREME, conditions = "disabled")
  Rgba onPrimary();

  /** A quiet brand background, for banners and badges. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "wash({brand})",
      contrast = 1.04,
      fit = Fit.SOURCE,
      direction = Direction.DIRECT,
      interactions = {"hover", "press"})
  Rgba primarySubtle();

  /** Text and icons in the brand hue, on surfaces and on {@link #primarySubtle}. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input", "primarySubtle"},
      color = "ink({brand})",
      fit = Fit.SOURCE)
  Rgba primaryText();

  /** The brand at 3:1: the edge of a pale {@link #primary}, a slider, a progress bar. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "fill({brand})",
      usage = Usage.UI,
      fit = Fit.SOURCE)
  Rgba primaryBorder();

  /** An ordinary button, and a hovered row or menu item. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "mix({page}, {neutral}, 12%)",
      contrast = 1.05,
      fit = Fit.SOURCE,
      direction = Direction.DIRECT,
      interactions = {"hover", "press"},
      conditions = "disabled")
  Rgba secondary();

  /** The label on {@link #secondary}. */
  @Content(
      on = "secondary",
      color = "light-dark({neutral-950}, {neutral-50})",
      fit = Fit.SOURCE,
      conditions = "disabled")
  Rgba onSecondary();

  /** A solid accent button or badge. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "fill({accent})",
      contrast = 1.15,
      fit = Fit.SOURCE,
      interactions = {"hover", "press"},
      conditions = "disabled",
      quieterThan = "secondary")
  Rgba accentFill();

  /** The label on {@link #accentFill}. */
  @Content(on = "accentFill", fit = Fit.EXTREME, conditions = "disabled")
  Rgba onAccent();

  /** A quiet accent background, for banners and badges. */
  @Container(
      on = {"page", "card", "popover", "sidebar", "muted", "input"},
      color = "wash({accent})",
      contrast = 1.04,
      fit = Fit.SOURCE,
      direction = Direction.DIRECT)
  Rgba accentSubtle();

  /** Text and icons in the accent hue, on surfaces and on {@link #accentSubtle}. */
  @Content(
      on = {"page", "card", "popover", "sidebar", "muted", "input", "accentSubtle"},
      color = "ink({accent})",
      fit = Fit.SOURCE)
  Rgba accentText();

  /** Tooltips and toasts, which invert the page. */
  @Container(on = "page", color = "{text}", fit = Fit.SOURCE, usage = Usage.UI)
  Rgba tooltip();

  /** Text on {@link #tooltip}. */
  @Content(on = "tooltip", fit = Fit.EXTREME)
  Rgba onTooltip();

  /** Dims the page behind a dialog. */
  @Scrim
  Rgba scrim();
}
