package dev.hueproof.processor.imports;

import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A file read without a theme, in the modes that the file itself names.
 *
 * @param modes the tokens of each, the default first
 * @param strays declarations of a stylesheet that apply in none of the modes
 */
public record TokenSurvey(Map<String, ImportedTokens> modes, List<Skipped> strays) {
  private static final String DEFAULT = "default";

  /**
   * Reads a file.
   *
   * @param wanted the properties that the caller looks for; a selector that sets one counts as a
   *     mode
   * @throws BadFileException if the file cannot be read at all
   */
  public static TokenSurvey of(TextFile file, Predicate<String> wanted) {
    List<FileMode> named =
        new TokenFiles(List.of(ImportRequest.of(file)), List.of()).namedModes(wanted);
    if (named.size() > Limits.MODES) {
      throw new BadFileException(
          file.path()
              + " has "
              + named.size()
              + " modes, and "
              + Limits.MODES
              + " is the most. Split it.");
    }
    List<String> names =
        named.isEmpty() ? List.of(DEFAULT) : named.stream().map(FileMode::name).toList();
    List<String> contexts = named.stream().flatMap(mode -> mode.statedContexts().stream()).toList();
    TokenFiles files =
        new TokenFiles(List.of(new ImportRequest(file, "", "", contexts, List.of())), names);
    Map<String, ImportedTokens> modes = new LinkedHashMap<>();
    names.forEach(mode -> modes.put(mode, TokenImporter.readAlone(files, mode)));
    List<Skipped> strays = new ArrayList<>();
    files.forEachStray(
        (request, stray) ->
            strays.add(
                new Skipped(
                    Names.kebab(stray.path()), stray.path(), stray.place(), stray.fault())));
    return new TokenSurvey(modes, strays);
  }
}
