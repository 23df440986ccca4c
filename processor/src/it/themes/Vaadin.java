import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;

/** A theme with another colour, type and shape, exported for both of Vaadin's themes. */
@Theme
@Export({Format.VAADIN, Format.AURA})
interface Shaped extends StandardTheme {
  @Override @Palette("#ec4899") Rgba brand();
  @Override @Token("Georgia, serif") FontStack fontBody();
  @Override @Token("Impact, fantasy") FontStack fontHeading();
  @Override @Token("1.2") double typeRatio();
  @Override @Token("5px") Length spaceUnit();
  @Override @Token("44px") Length controlHeight();
  @Override @Token("10px") Length radius();
}
