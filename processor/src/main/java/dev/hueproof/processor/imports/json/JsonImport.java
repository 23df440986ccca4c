package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One imported file, which can be read under any choices. */
final class JsonImport {
  private final ImportRequest request;
  private final JsonFiles files;
  private final Dialect dialect;
  private final boolean readsSets;
  private final Map<String, Selection> byMode = new HashMap<>();

  /**
   * Tells which tool wrote the file.
   *
   * @param neighbours the theme's other JSON files, which a Figma alias may point into
   */
  JsonImport(
      ImportRequest request, ImportJob job, JsonFiles files, Supplier<List<JsonNode>> neighbours) {
    this.request = request;
    this.files = files;
    // A theme that refers to one mode's value by its path, as in {gray.sets.dark} or
    // {schemes.dark.primary}, needs each such value as a token of its own.
    this.readsSets = request.referenced().stream().noneMatch(name -> name.contains("-sets-"));
    String schemes = Names.kebab(request.prefix() + "-schemes") + "-";
    boolean readsSchemes =
        request.referenced().stream().noneMatch(name -> name.startsWith(schemes));
    JsonNode document = files.read(request.file());
    this.dialect =
        TokensStudioSets.ofFolder(request.file(), files, job)
            .or(() -> DtcgResolver.of(document, files))
            .or(() -> FigmaVariables.of(document, files, neighbours))
            .or(() -> FigmaModeGroups.of(document, files))
            .or(() -> MaterialSchemes.of(document, files).filter(any -> readsSchemes))
            .or(() -> NamedTheme.of(document, files).filter(any -> !request.mode().isEmpty()))
            .or(() -> TokensStudioSets.ofFile(document, files, job))
            .orElse(choices -> List.of(files.object(document)));
  }

  ImportRequest request() {
    return request;
  }

  Dialect dialect() {
    return dialect;
  }

  Selection in(String mode) {
    return byMode.computeIfAbsent(mode, any -> under(Choices.of(mode, request.contexts())));
  }

  Selection under(Choices choices) {
    return new Selection(
        request.prefix(),
        new TokenTree(files, dialect.sources(choices), readsSets),
        files,
        choices);
  }
}
