package dev.hueproof.processor.imports.common;

import dev.hueproof.processor.files.TextFile;
import java.util.List;

/**
 * One file to import.
 *
 * @param mode the mode that the file is for, or empty for all modes
 * @param contexts stated choices for a resolver, as {@code modifier=context} or {@code
 *     mode:modifier=context}
 * @param except the tokens and groups to leave out
 */
public record ImportRequest(
    TextFile file, String mode, String prefix, List<String> contexts, List<String> except) {
  /** The whole file, for all modes. */
  public static ImportRequest of(TextFile file) {
    return new ImportRequest(file, "", "", List.of(), List.of());
  }
}
