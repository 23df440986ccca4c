import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.EditorTheme;

@Theme
@Export({
  Format.INTELLIJ, Format.VSCODE, Format.ZED, Format.HELIX, Format.VIM, Format.NEOVIM,
  Format.GHOSTTY, Format.WEZTERM, Format.KITTY, Format.WARP
})
public interface Night extends EditorTheme {
  @Override
  @Palette({"#e11d48", "#14b8a6"})
  Rgba seed();
}
