package dev.hueproof.processor.imports.common;

import dev.hueproof.processor.files.TextFile;
import java.util.List;
import java.util.Set;

/**
 * One file to import.
 *
 * @param mode the mode that the file is for, or empty for all modes
 * @param contexts stated choices for a resolver, as {@code modifier=context} or {@code
 *     mode:modifier=context}
 * @param except the tokens and groups to leave out
 * @param referenced the names that the theme's own methods refer to, in kebab-case
 */
public record ImportRequest(
    TextFile file,
    String mode,
    String prefix,
    List<String> contexts,
    List<String> except,
    Set<String> referenced) {
  /** A request that no theme refers to. */
  public ImportRequest(
      TextFile file, String mode, String prefix, List<String> contexts, List<String> except) {
    this(file, mode, prefix, contexts, except, Set.of());
  }

  /** The same request, of a theme that refers to these names. */
  public ImportRequest referredToAs(Set<String> names) {
    return new ImportRequest(file, mode, prefix, contexts, except, names);
  }

  /** The whole file, for all modes. */
  public static ImportRequest of(TextFile file) {
    return new ImportRequest(file, "", "", List.of(), List.of());
  }
}
