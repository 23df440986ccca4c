package dev.hueproof.theme;

import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.token.TokenTable;

/** Makes at run time the tokens that generated code makes at compile time. */
final class TokenTables {
  private TokenTables() {}

  static <M extends ThemeMode> TokenTable<M> of(SolvedTheme theme) {
    TokenTable<M> table =
        new TokenTable<>(
            theme.definition().cssPrefix(),
            theme.definition().css().colorFunction(),
            theme.colorTable());
    for (SolvedValue value : theme.values()) {
      table.value(
          theme.tableName(value.name()),
          value.member().type().javaType,
          value.encode(theme.variations()));
    }
    return table;
  }
}
