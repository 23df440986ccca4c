package dev.hueproof.processor.imports.json;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.imports.TokenImporter;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An import into a light and a dark mode, with each token's two values as the engine solves them.
 */
record Imported(Map<String, List<String>> values, String warning) {
  static final List<String> MODES = List.of("light", "dark");

  static Imported of(String json, String... contexts) {
    return of(request(Map.of("t.json", json), "t.json", contexts));
  }

  static ImportRequest request(Map<String, String> files, String name, String... contexts) {
    ImportRoot root =
        path ->
            Optional.ofNullable(files.get(path))
                .map(text -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    return new ImportRequest(
        TextFile.find(root, "", name).orElseThrow(), "", "", List.of(contexts), List.of());
  }

  static Imported of(ImportRequest... requests) {
    ImportedTokens imported = TokenImporter.read(List.of(requests), MODES, Set.of());
    Map<String, List<String>> values = new LinkedHashMap<>();
    if (!imported.methods().isEmpty()) {
      ThemeSource source =
          new ThemeSource("T", "", List.of(new Declaration("Theme", Map.of())), imported.methods());
      SolvedTheme solved = Engine.solve(Definer.define(source));
      assertThat(solved.problems()).isEmpty();
      ProvenTheme<ThemeMode> theme = ProvenTheme.of(source, solved);
      theme
          .tokens()
          .forEach(
              token ->
                  values.put(
                      token.toString(),
                      theme.modes().stream()
                          .map(mode -> ValueType.source(token.in(mode)))
                          .toList()));
    }
    return new Imported(values, imported.warning().orElse(""));
  }

  /** The tokens by name, each with its dark value if that differs. */
  String tokens() {
    return values.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(
            each ->
                each.getKey()
                    + "="
                    + each.getValue().stream().distinct().collect(Collectors.joining("/")))
        .collect(Collectors.joining("; "));
  }
}
