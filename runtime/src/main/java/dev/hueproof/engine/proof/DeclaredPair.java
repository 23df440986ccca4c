package dev.hueproof.engine.proof;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Verdict.Outcome;
import java.util.List;

/**
 * A pair that a theme declares, in one mode.
 *
 * @param strongest the most demanding usage that it serves
 * @param outcome whether it holds, falls short or is waived
 */
public record DeclaredPair(Usage strongest, Outcome outcome) {
  /** Each serves for those before it. */
  static final List<Usage> WEAKEST_FIRST =
      List.of(Usage.DECORATIVE, Usage.UI, Usage.LARGE_TEXT, Usage.TEXT);

  Outcome outcomeFor(Usage usage) {
    return WEAKEST_FIRST.indexOf(strongest) >= WEAKEST_FIRST.indexOf(usage)
        ? outcome
        : Outcome.WEAKER_USAGE;
  }
}
