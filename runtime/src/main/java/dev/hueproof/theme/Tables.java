package dev.hueproof.theme;

import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.token.TokenTable;

/** Makes at run time the tokens that generated code makes at compile time. */
final class Tables {
  private Tables() {}

  static <M extends ThemeMode> TokenTable<M> of(SolvedTheme theme) {
    TokenTable<M> table = new TokenTable<>(theme.definition().cssPrefix());
    for (SolvedToken token : theme.tokens()) {
      table.color(token.name(), token.hexes(), String.join(" ", token.provenOn()));
    }
    return table;
  }
}
