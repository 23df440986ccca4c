package dev.hueproof.processor.fix;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Solves drafts to see what they would cure. It stops after a fixed amount of work, so a large
 * theme with many errors still fails quickly, and always with the same messages.
 */
final class Trials {
  /** The tokens to solve in all. {@code StandardTheme} has about 250. */
  private static final int BUDGET = 40_000;

  private final Editable theme;
  private final Map<Draft, Set<String>> known = new HashMap<>();
  private int remaining;

  Trials(Editable theme, int tokens) {
    this.theme = theme;
    this.remaining = BUDGET / Math.max(tokens, 100);
  }

  /** The ids of a draft's failures, or nothing if the budget is spent. */
  Optional<Set<String>> failuresOf(Draft draft) {
    if (!known.containsKey(draft) && remaining > 0) {
      remaining--;
      known.put(draft, SolvedDraft.of(theme, draft).failureIds());
    }
    return Optional.ofNullable(known.get(draft));
  }

  /** The first draft that has no failure except these. */
  Optional<Draft> first(Stream<Draft> drafts, Set<String> mayStay) {
    return drafts.toList().stream()
        .filter(draft -> failuresOf(draft).filter(mayStay::containsAll).isPresent())
        .findFirst();
  }
}
