package dev.hueproof.processor.imports;

import dev.hueproof.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Matches the names in a file with a theme's modes. */
final class ModeNames {
  private ModeNames() {}

  /**
   * Whether what a file gives for a name holds in a mode: {@code dark} serves {@code dark-dim} too.
   */
  static boolean serves(String name, String mode) {
    return (mode + "-").startsWith(Names.kebab(name) + "-");
  }

  /** The name that is nearest to being the mode's. */
  static Optional<String> best(Collection<String> names, String mode) {
    return names.stream()
        .filter(name -> serves(name, mode))
        .max(Comparator.comparingInt(String::length));
  }
}
