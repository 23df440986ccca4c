package dev.hueproof.engine;

import dev.hueproof.model.Limits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Counts tokens and pairs before they are made, so that a runaway theme is refused quickly. */
final class Budget {
  private double tokens;
  private double pairs;

  /** Takes from the budget, or says why it cannot. Doubles, because the product may pass a long. */
  @Nullable String spend(double moreTokens, double morePairs) {
    if (tokens + moreTokens > Limits.TOKENS) {
      return refusal(moreTokens, "tokens", Limits.TOKENS);
    }
    if (pairs + morePairs > Limits.PAIRS) {
      return refusal(morePairs, "pairs to prove", Limits.PAIRS);
    }
    tokens += moreTokens;
    pairs += morePairs;
    return null;
  }

  private static String refusal(double count, String noun, int limit) {
    return String.format(
        Locale.ROOT,
        "would add %,.0f %s, and a theme has at most %,d. Give it fewer parents, rungs, colours or states.",
        count,
        noun,
        limit);
  }
}
