package dev.hueproof.preset;

import dev.hueproof.annotation.Purpose;
import dev.hueproof.annotation.Token;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;

/** The type of {@link StandardTheme}. */
interface TypeRoles {
  /** The font of body text and controls. */
  @Token("system-ui, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif")
  FontStack fontBody();

  /** The font of headings. */
  @Token("{fontBody}")
  FontStack fontHeading();

  /** The font of code. */
  @Token("ui-monospace, 'Cascadia Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace")
  FontStack fontCode();

  /** The ratio from one font size to the next. */
  @Token("1.15")
  double typeRatio();

  /** A modular scale around 1rem. */
  @Token(
      value = "1rem * pow({typeRatio}, n)",
      steps = {"xs=-2", "sm=-1", "md=0", "lg=1", "xl=2", "2xl=4", "3xl=6"},
      purpose = Purpose.FONT_SIZE)
  Length fontSize();

  /** Running text. */
  @Token("400 {font-size-md}/1.5 {fontBody}")
  TextStyle typeBody();

  /** Buttons, fields and their labels. */
  @Token("500 {font-size-sm}/1.35 {fontBody}")
  TextStyle typeLabel();

  /** Hints and footnotes. */
  @Token("400 {font-size-xs}/1.4 {fontBody}")
  TextStyle typeCaption();

  /** The heading of a section. */
  @Token("600 {font-size-lg}/1.3 {fontHeading}")
  TextStyle typeHeading();

  /** The title of a page, which grows with the viewport. */
  @Token("700 fluid({font-size-2xl}, gentle)/1.2 {fontHeading}; letter-spacing: -0.015em")
  TextStyle typeTitle();

  /** Code. */
  @Token("400 {font-size-sm}/1.5 {fontCode}")
  TextStyle typeCode();
}
