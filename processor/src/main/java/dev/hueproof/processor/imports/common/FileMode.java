package dev.hueproof.processor.imports.common;

import dev.hueproof.text.Names;
import java.util.List;

/**
 * A mode that a file names.
 *
 * @param name in kebab-case
 * @param contexts the choices that select it where its name is not enough, each as {@code
 *     modifier=context}
 */
public record FileMode(String name, List<String> contexts) {
  /** A mode that its name selects. */
  public static FileMode named(String name) {
    return new FileMode(Names.kebab(name), List.of());
  }

  /** The choices as an import states them for this mode alone. */
  public List<String> statedContexts() {
    return contexts.stream().map(context -> name + ":" + context).toList();
  }
}
