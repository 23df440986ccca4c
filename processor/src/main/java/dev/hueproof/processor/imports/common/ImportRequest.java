package dev.hueproof.processor.imports.common;

import dev.hueproof.processor.files.TextFile;
import dev.hueproof.text.Names;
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
 * @param asPainted whether the file ships as it is, so that browsers clip a colour outside sRGB. A
 *     theme ships its own hex, which is fitted to the gamut
 */
public record ImportRequest(
    TextFile file,
    String mode,
    String prefix,
    List<String> contexts,
    List<String> except,
    Set<String> referenced,
    boolean asPainted) {
  /** An import into a theme, whose methods do not refer to it yet. */
  public ImportRequest(
      TextFile file, String mode, String prefix, List<String> contexts, List<String> except) {
    this(file, mode, prefix, contexts, except, Set.of(), false);
  }

  /** The same request, of a theme that refers to these names. */
  public ImportRequest referredToAs(Set<String> names) {
    return new ImportRequest(file, mode, prefix, contexts, except, names, asPainted);
  }

  /** The same request for another mode and other contexts. */
  public ImportRequest with(String otherMode, List<String> otherContexts) {
    return new ImportRequest(file, otherMode, prefix, otherContexts, except, referenced, asPainted);
  }

  /** The entries of {@code except} that leave out a name, which has no prefix yet. */
  public List<String> exceptionsFor(String name) {
    return except.stream()
        .filter(group -> (name + "-").startsWith(Names.kebab(group) + "-"))
        .toList();
  }

  /** The whole file, for all modes, as browsers paint it. */
  public static ImportRequest of(TextFile file) {
    return new ImportRequest(file, "", "", List.of(), List.of(), Set.of(), true);
  }
}
