package dev.hueproof.processor.imports.common;

import dev.hueproof.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Matches the names in a file with a theme's modes. */
public final class ModeNames {
  private ModeNames() {}

  /**
   * Whether a file's values for a name apply in a mode. Those for {@code dark} apply in {@code
   * dark} and in {@code dark-dim}.
   */
  public static boolean serves(String name, String mode) {
    return (mode + "-").startsWith(Names.kebab(name) + "-");
  }

  /** The longest name that {@link #serves} the mode. */
  public static Optional<String> best(Collection<String> names, String mode) {
    return names.stream()
        .filter(name -> serves(name, mode))
        .max(Comparator.comparingInt(String::length));
  }
}
