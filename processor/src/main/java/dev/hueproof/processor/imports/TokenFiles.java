package dev.hueproof.processor.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.TextFile;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Tells the kinds of file apart, and gives the candidates of each in a mode. */
final class TokenFiles {
  private final List<ImportRequest> requests;
  private final List<String> modes;
  private final JsonFiles json = new JsonFiles();
  private final Map<ImportRequest, List<CssDeclaration>> sheets = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  TokenFiles(List<ImportRequest> requests, List<String> modes) {
    this.requests = requests;
    this.modes = modes;
    for (ImportRequest request : requests) {
      TextFile file = request.file();
      if (isStylesheet(file)) {
        sheets.put(
            request,
            CssParser.parse(file.path(), file.text()).stream()
                .filter(each -> each.property().startsWith("--"))
                .toList());
      }
    }
  }

  static boolean isStylesheet(TextFile file) {
    return file.path().toLowerCase(Locale.ROOT).endsWith(".css");
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** In the order of the requests, so that a later file overrides an earlier. */
  void forEach(String mode, BiConsumer<ImportRequest, TokenCandidate> action) {
    List<ImportRequest> active =
        requests.stream()
            .filter(each -> each.mode().isEmpty() || ModeNames.serves(each.mode(), mode))
            .toList();
    Map<String, CssDeclaration> visible = new HashMap<>();
    active.forEach(
        request ->
            visible.putAll(CssTokens.winners(sheets.getOrDefault(request, List.of()), mode)));
    for (ImportRequest request : active) {
      List<CssDeclaration> sheet = sheets.get(request);
      if (sheet != null) {
        Map<String, CssDeclaration> own = CssTokens.winners(sheet, mode);
        if (!request.prefix().isEmpty()) {
          visible.putAll(own);
        }
        CssTokens.read(request.file().path(), own, visible)
            .forEach(each -> action.accept(request, each));
        continue;
      }
      JsonNode document = json.read(request.file());
      TokenTree tree =
          new TokenTree(
              json,
              DtcgResolver.isResolver(document)
                  ? DtcgResolver.sources(document, json, mode, request.contexts(), notes)
                  : TokensStudioSets.sources(document, mode, modes));
      tree.walk(leaf -> action.accept(request, JsonTokens.read(leaf, tree, json)));
    }
  }

  /** Visits the declarations of stylesheets that apply in none of the modes. */
  void forEachStray(BiConsumer<ImportRequest, TokenCandidate> action) {
    for (ImportRequest request : requests) {
      for (CssDeclaration each : sheets.getOrDefault(request, List.of())) {
        if (modes.stream().allMatch(mode -> CssTokens.rank(each, mode) < 0)) {
          String fault =
              "its value under "
                  + String.join(" ", each.context())
                  + " is for no mode of the theme";
          action.accept(
              request,
              new TokenCandidate(
                  each.property().substring("--".length()),
                  request.file().path() + ":" + each.line(),
                  "",
                  null,
                  List.of(),
                  fault));
        }
      }
    }
  }
}
