import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;

/** Three very different brands, and one of another shape, exported for Vaadin. */
interface Lumo {
  @Theme
  @Export(Format.VAADIN)
  interface Yellow extends StandardTheme {
    @Override @Palette("#ffd400") Rgba brand();
  }

  @Theme
  @Export(Format.VAADIN)
  interface Navy extends StandardTheme {
    @Override @Palette("#0a1f44") Rgba brand();
  }

  @Theme
  @Export(Format.VAADIN)
  interface Pink extends StandardTheme {
    @Override @Palette("#ec4899") Rgba brand();
  }

  @Theme
  @Export(Format.VAADIN)
  interface Shaped extends StandardTheme {
    @Override @Token("Georgia, serif") FontStack fontBody();
    @Override @Token("Impact, fantasy") FontStack fontHeading();
    @Override @Token("1.2") double typeRatio();
    @Override @Token("5px") Length spaceUnit();
    @Override @Token("44px") Length controlHeight();
    @Override @Token("10px") Length radius();
  }
}
