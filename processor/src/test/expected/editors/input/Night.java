package app;

import dev.hueproof.annotation.*;
import dev.hueproof.preset.EditorTheme;

/** Every editor and terminal, in a dark and a light mode. */
@Theme
@Export({
  Format.INTELLIJ, Format.VSCODE, Format.ZED, Format.HELIX, Format.VIM, Format.NEOVIM,
  Format.GHOSTTY, Format.WEZTERM, Format.KITTY, Format.WARP
})
public interface Night extends EditorTheme {}
