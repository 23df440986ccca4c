package dev.hueproof.desktop.fx;

import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;

/** Values at the edge of what a toolkit's stylesheet can say. */
@Theme
interface Stark extends StandardTheme {
  @Override
  @Token("'a\"; */ b', 'No Such Face', ui-monospace")
  FontStack fontBody();

  @Override
  @Token("0")
  Length radius();

  @Override
  @Token("inset 0 0 0 2px #000")
  Shadow shadowSmall();

  @Override
  @Token("none")
  Shadow shadowMedium();

  @Override
  @Token("0 0 300px -4px #000")
  Shadow shadowLarge();
}
