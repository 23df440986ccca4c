package dev.hueproof.processor.diff;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A token as it was shipped.
 *
 * @param cases for each mode, the plain value first; the last whose variations all hold applies
 */
public record ShippedToken(String name, String cssName, Map<String, List<Case>> cases) {
  /** A value as CSS, with no reference left in it, and the variations under which it applies. */
  public record Case(List<String> when, String css) {}

  /** Its value in a mode while these variations hold. */
  public String value(String mode, List<String> variations) {
    return casesIn(mode).stream()
        .filter(each -> variations.containsAll(each.when()))
        .reduce((weaker, stronger) -> stronger)
        .orElseThrow()
        .css();
  }

  List<Case> casesIn(String mode) {
    return Objects.requireNonNull(cases.get(mode));
  }
}
