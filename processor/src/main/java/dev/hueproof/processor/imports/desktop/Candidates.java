package dev.hueproof.processor.imports.desktop;

import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import java.util.List;
import java.util.function.Supplier;

/** Makes the candidates of both readers, whose values are worked out and have one reading. */
final class Candidates {
  private Candidates() {}

  /** Has a fault if the reading throws {@link IllegalArgumentException}. */
  static TokenCandidate of(String path, String place, Supplier<Reading> reading) {
    try {
      return new TokenCandidate(path, place, "", null, List.of(reading.get()), "");
    } catch (IllegalArgumentException e) {
      return faulty(path, place, String.valueOf(e.getMessage()));
    }
  }

  static TokenCandidate faulty(String path, String place, String fault) {
    return new TokenCandidate(path, place, "", null, List.of(), fault);
  }
}
