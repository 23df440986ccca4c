package dev.hueproof.processor.read;

import dev.hueproof.model.source.MethodSource;
import dev.hueproof.text.Names;
import java.util.List;
import java.util.Map;

/**
 * What was read from a fragment's interface.
 *
 * @param uses one for each theme that it applies to
 * @param problems the messages about the fragment's interface, each with its place
 */
public record ReadFragment(
    ThemeType type,
    String selector,
    List<Use> uses,
    List<Map.Entry<Origin, String>> problems,
    boolean isIncomplete) {
  /**
   * The fragment inside one theme.
   *
   * @param overrides its methods, each merged with the theme's
   * @param merged the theme with them, whose origins lead to the fragment
   */
  public record Use(ReadTheme base, List<MethodSource> overrides, ReadTheme merged) {}

  /** The name of its files, and of its class in CSS by default. */
  public String name() {
    return Names.kebab(type.simpleName());
  }
}
