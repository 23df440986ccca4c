package dev.hueproof.processor.uses.files;

import dev.hueproof.processor.css.Selector;
import java.util.List;
import java.util.Set;

/**
 * A block of declarations under one selector, with nesting resolved.
 *
 * @param settings those that bear on the look of text, as longhands
 * @param defined the custom properties and looked-up colours that it sets
 * @param order its place among the rules of its file
 */
record Rule(
    Selector selector,
    Scope scope,
    List<Setting> settings,
    Set<String> defined,
    String file,
    int order,
    boolean isNested,
    boolean isJavaFx) {

  /**
   * When a rule applies.
   *
   * @param modes the names of the modes
   * @param queries the other conditions, as written
   * @param layer its cascade layer, or empty
   */
  record Scope(Set<String> modes, Set<String> queries, String layer) {}

  /** What a rule says, wherever it is written. */
  record Content(Selector selector, Scope scope, List<String> declarations) {}

  Content content() {
    return new Content(
        selector,
        scope,
        settings.stream()
            .map(
                each ->
                    each.property()
                        + (each.important() ? "!" : ":")
                        + each.value().replace(" ", ""))
            .toList());
  }

  Rule definingNothing() {
    return new Rule(selector, scope, settings, Set.of(), file, order, isNested, isJavaFx);
  }

  boolean sets(String property) {
    return settings.stream().anyMatch(setting -> setting.property().equals(property));
  }
}
