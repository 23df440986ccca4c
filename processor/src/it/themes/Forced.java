import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** Themes with and without {@code forcedColors}. */
interface Forced {
  @Theme interface Standard extends StandardTheme {}
  @Theme @Css(forcedColors = true) interface StandardForced extends StandardTheme {}

  /** Fills that stand out, or serve as text, and names that look special and are not. */
  @Theme
  @Interaction(name = "hover", contrast = 1.1)
  interface Odd {
    @Surface Rgba page();
    @Content(on = {"page", "tab"}) Rgba link();
    @Content(on = "page") Rgba whyDisabled();
    @Container(on = "page", contrast = 1.1, interactions = "hover") Rgba tab();
    @Container(on = "page", contrast = 7, interactions = "hover") Rgba strong();
    @Content(on = "strong") Rgba onStrong();
    @Container(on = "page", usage = Usage.TEXT) Rgba ink();
    @Container(on = "page", contrast = 1.2) Rgba selection();
    @Content(on = "selection") Rgba onSelection();
  }

  @Theme @Css(forcedColors = true) interface OddForced extends Odd {}

  /** Three colours that must all differ, which two system colours cannot give. */
  @Theme
  interface Triangle {
    @Surface Rgba page();
    @Container(on = "page", usage = Usage.UI) Rgba box();
    @Content(on = {"page", "box"}) Rgba text();
  }

  @Theme @Css(forcedColors = true) interface TriangleForced extends Triangle {}
}
