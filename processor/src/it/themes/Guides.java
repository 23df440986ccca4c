import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.token.*;
import dev.hueproof.value.*;

/** Themes for the style guide. Prints the first one's colours in each vision. */
public class Guides {
  /** Calm teal for the ferry company's booking pages. */
  @Theme
  @Export(Format.REPORT)
  @Recipe(name = "button", defaults = "size=medium", style = "padding: {space-2} {space-4}; border-radius: {radius}; font: {typeLabel}")
  @Recipe(name = "button", when = "tone=main", style = "background: {primary}; color: {onPrimary}")
  @Recipe(name = "button", when = {"tone=main", "state=hover"}, style = "background: {primary-hover}")
  @Recipe(name = "button", when = "tone=danger", style = "background: {dangerFill}; color: {onDanger}")
  @Recipe(name = "button", when = "size=large", style = "padding: {space-3} {space-6}; font: {typeHeading}")
  @Recipe(name = "button", when = {"tone=danger", "size=large"}, style = "border-radius: {radiusLarge}")
  @Recipe(name = "button", when = "state=focus", style = "outline: {focusOutline}; outline-offset: 2px")
  @Recipe(name = "button", when = "state=disabled", style = "background: {primary-disabled}; color: {on-primary-disabled}")
  @Recipe(name = "button", slot = "icon", usage = Usage.UI, style = "margin-inline-start: {space-1}")
  interface Harbour extends StandardTheme {
    @Override @Palette(value = "#0d8a8f", scale = Scale.TAILWIND) Rgba brand();
  }

  /** Starts </script><!-- <script>alert(1)</script> &amp; {{script}} $1 and ends é😀. */
  @Theme(name = "awkward", title = "</title><b>R&D</b> {{data}}", prefix = "x", model = ContrastModel.APCA)
  @Css(colors = Notation.HSL_CHANNELS, minify = true)
  @Export(Format.REPORT)
  @Recipe(name = "banner", on = "page", style = "position: fixed; inset: 0; color: {text}")
  interface Odd {
    @Palette(value = "#e5484d", scale = Scale.RADIX) Rgba größe();
    @Surface Rgba page();
    /** <!-- <img src=x onerror=alert(1)> </SCRIPT> */
    @Content(on = {"page", "glass"}) Rgba text();
    @Content(on = "page", usage = Usage.LARGE_TEXT, color = "größe") Rgba headline();
    @Container(on = "page") @Pin("#80808020") Rgba glass();
    @Content(on = "page") @Pin(mode = "light", value = "#bbbbbb") @Waive("A <i>logo</i> --></script>") Rgba logo();
    @Content(on = "glass", contrast = {7, 21}, prune = true) Rgba ink();
    @Scrim Rgba veil();
    @Token("'</style> ; #ff0000', serif") FontStack face();
    @Token("bold") FontWeight strong();
    @Token("1.7") double lineHeight();
    @Token("-0.02em") Length tracking();
    @Token("-4px") Length pull();
    @Token("dotted") Border.Line stroke();
    @Token("300ms ease-out 50ms") Transition fade();
    @Token("linear-gradient(45deg, {größe}, blue)") Gradient sunset();
  }

  public static void main(String[] args) {
    for (Vision vision : Vision.values()) {
      for (ColorToken<HarbourMode> token : HarbourTokens.colors()) {
        System.out.println(vision + " " + token.name() + " " + vision.simulate(token.in(HarbourMode.LIGHT)).hex());
      }
    }
  }
}
