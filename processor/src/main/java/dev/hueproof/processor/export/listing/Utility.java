package dev.hueproof.processor.export.listing;

import dev.hueproof.model.solved.SolvedValue;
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
 * A token as a utility framework knows it.
 *
 * @param key its name within the category, in ASCII, since Tailwind finds no other class
 */
record Utility(Category category, String key, Listing token) {
  static List<Utility> of(ProvenTheme<?> theme) {
    List<Listing> tokens = Listing.of(theme);
    Set<List<Object>> fullNames =
        tokens.stream()
            .map(token -> List.<Object>of(Category.of(token), token.name()))
            .collect(Collectors.toSet());
    Map<Category, Identifiers> keys = new EnumMap<>(Category.class);
    List<Utility> utilities = new ArrayList<>();
    for (Listing token : tokens) {
      Category.of(token)
          .ifPresent(
              category -> {
                String brief = category.shorten(token.name());
                boolean isAnothers = fullNames.contains(List.of(Optional.of(category), brief));
                String key =
                    keys.computeIfAbsent(category, any -> new Identifiers("-", List.of()))
                        .claim(Identifiers.ascii(isAnothers ? token.name() : brief));
                utilities.add(new Utility(category, key, token));
              });
    }
    return utilities;
  }

  /**
   * The token's variable. A media query reads none, so a breakpoint is its value instead, in the
   * unit of the framework's own breakpoints, among which it must be sorted.
   */
  String value(Length.Unit breakpoints) {
    if (category != Category.BREAKPOINT) {
      return token.cssVar();
    }
    double px = ((Length) token.values().get(0)).px();
    return Length.of(px / Length.of(1, breakpoints).px(), breakpoints).toString();
  }

  /** The stylesheet has this variable only for a text style that states a spacing. */
  String letterSpacing() {
    return "var(" + token.cssName() + SolvedValue.LETTER_SPACING + ", normal)";
  }
}
