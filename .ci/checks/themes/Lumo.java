import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** Three very different brands, exported for Vaadin. */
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
}
