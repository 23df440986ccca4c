import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The dark sidebar of the manual. */
@Theme
@Export(Format.SHADCN)
public interface Console extends StandardTheme {
  @Override
  @Pin(mode = "dark", value = "#14213d")
  Rgba sidebar();
}
