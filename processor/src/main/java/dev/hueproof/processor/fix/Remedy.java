package dev.hueproof.processor.fix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/**
 * A change that may cure a failure.
 *
 * @param label the text of the button that applies it
 */
record Remedy(String label, Draft draft) {
  static Stream<Remedy> of(String label, DraftEditor edits) {
    return Stream.of(new Remedy(label, edits.draft()));
  }

  /** Cut to two decimals, as an annotation would state it. */
  static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.DOWN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
