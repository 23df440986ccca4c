package dev.hueproof.token.judge;

import java.util.List;
import java.util.Map;

/**
 * What one instance changes about a recipe's slot.
 *
 * @param className the class of the recipe's root
 * @param options the option of each variant but the state, which the browser chooses
 * @param replaced whether the slot has dropped the recipe's classes
 * @param overrides each CSS property with the name of its token, weakest first
 */
public record SlotChange(
    String className,
    Map<String, String> options,
    String slot,
    boolean replaced,
    List<Map.Entry<String, String>> overrides) {
  /** The slot without the recipe's classes or any override. */
  public SlotChange asReplaced() {
    return new SlotChange(className, options, slot, true, List.of());
  }

  /** The same slot with other overrides. */
  public SlotChange with(List<Map.Entry<String, String>> others) {
    return new SlotChange(className, options, slot, replaced, others);
  }
}
