package dev.hueproof.processor.export.web;

import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.processor.export.common.Identifiers;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.TokenCategory;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.Length;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A token with the category and the key that it has in Tailwind or Panda.
 *
 * @param key its name within the category, in ASCII, because Tailwind finds only ASCII class names
 */
record UtilityToken(TokenCategory category, String key, ListedToken token) {
  static List<UtilityToken> of(ProvenTheme<?> theme) {
    List<ListedToken> tokens = ListedToken.of(theme);
    Set<List<Object>> fullNames =
        tokens.stream()
            .map(token -> List.<Object>of(TokenCategory.of(token), token.name()))
            .collect(Collectors.toSet());
    Map<TokenCategory, Identifiers> keys = new EnumMap<>(TokenCategory.class);
    List<UtilityToken> utilities = new ArrayList<>();
    for (ListedToken token : tokens) {
      TokenCategory.of(token)
          .ifPresent(
              category -> {
                String brief = category.shorten(token.name());
                boolean isAnotherTokensName =
                    fullNames.contains(List.of(Optional.of(category), brief));
                String key =
                    keys.computeIfAbsent(category, any -> new Identifiers("-", List.of()))
                        .claim(Identifiers.ascii(isAnotherTokensName ? token.name() : brief));
                utilities.add(new UtilityToken(category, key, token));
              });
    }
    return utilities;
  }

  /**
   * The token's CSS variable. A breakpoint is written as its value instead, because a media query
   * cannot read a variable. It takes the unit of the framework's own breakpoints, so that the
   * framework can sort them together.
   */
  String value(Length.Unit breakpoints) {
    if (category != TokenCategory.BREAKPOINT) {
      return token.cssVar();
    }
    double px = ((Length) token.values().get(0)).px();
    return Length.of(px / Length.of(1, breakpoints).px(), breakpoints).toString();
  }

  /** Has a fallback, because the variable exists only if the text style states a letter spacing. */
  String letterSpacing() {
    return "var(" + token.cssName() + SolvedValue.LETTER_SPACING + ", normal)";
  }
}
