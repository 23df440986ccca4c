package dev.hueproof.desktop.swing;

import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;

/** Values at the edge of what FlatLaf's properties can say. */
@Theme
interface Stark extends StandardTheme {
  @Override
  @Token("'a\"; */ b', '明朝', ui-monospace")
  FontStack fontBody();

  @Override
  @Token("0")
  Length radius();

  @Override
  @Token("none")
  Shadow shadowMedium();
}
