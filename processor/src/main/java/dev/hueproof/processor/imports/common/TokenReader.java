package dev.hueproof.processor.imports.common;

import dev.hueproof.processor.files.TextFile;
import java.util.List;
import java.util.function.Predicate;

/** Reads the files of one kind among a theme's imports. One reader serves one import. */
public interface TokenReader {
  /** Whether a file is of this reader's kind. */
  boolean reads(TextFile file);

  /**
   * The modes that a file itself names, the default first. Empty if it names none.
   *
   * @param wanted the tokens that the caller looks for, in kebab-case
   */
  List<FileMode> modes(ImportRequest request, Predicate<String> wanted);

  /** The tokens of a file in a mode. */
  List<TokenCandidate> candidates(ImportRequest request, String mode);

  /** The values of a file that none of the modes takes. Each has a fault that says so. */
  List<TokenCandidate> strays(ImportRequest request);
}
