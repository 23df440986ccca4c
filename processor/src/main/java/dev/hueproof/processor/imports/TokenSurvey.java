package dev.hueproof.processor.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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
    List<String> named =
        (TokenFiles.isStylesheet(file) ? scopes(file, wanted) : contexts(file))
            .stream().map(Names::kebab).filter(name -> !name.isEmpty()).distinct().toList();
    if (named.size() > Limits.MODES) {
      throw new BadFileException(
          file.path()
              + " has "
              + named.size()
              + " modes, and "
              + Limits.MODES
              + " is the most. Split it.");
    }
    List<String> names = named.isEmpty() ? List.of(DEFAULT) : named;
    TokenFiles files = new TokenFiles(List.of(ImportRequest.of(file)), names);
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

  /**
   * The modes of a stylesheet. A selector counts only if it sets a property that the root sets too,
   * or a wanted one, because most other selectors are components.
   */
  private static List<String> scopes(TextFile file, Predicate<String> wanted) {
    List<CssDeclaration> properties =
        CssParser.parse(file.path(), file.text()).stream()
            .filter(each -> each.property().startsWith("--"))
            .toList();
    Set<String> ofRoot =
        properties.stream()
            .filter(each -> CssScopes.isRoot(each.context()))
            .map(CssDeclaration::property)
            .collect(Collectors.toSet());
    List<String> names = new ArrayList<>(List.of(DEFAULT));
    for (CssDeclaration each : properties) {
      if (ofRoot.contains(each.property()) || wanted.test(Names.kebab(each.property()))) {
        names.addAll(CssScopes.of(each.context()));
      }
      if (each.value().toLowerCase(Locale.ROOT).contains("light-dark(")) {
        names.add("dark");
      }
    }
    return names;
  }

  private static List<String> contexts(TextFile file) {
    JsonNode document = new JsonFiles().read(file);
    return DtcgResolver.isResolver(document)
        ? DtcgResolver.contexts(document)
        : TokensStudioSets.modes(document);
  }
}
