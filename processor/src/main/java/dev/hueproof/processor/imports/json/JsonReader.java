package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads any file that is of no other kind as JSON. */
public final class JsonReader implements TokenReader {
  private final ImportJob job;
  private final JsonFiles json = new JsonFiles();

  public JsonReader(ImportJob job) {
    this.job = job;
  }

  @Override
  public boolean reads(TextFile file) {
    return true;
  }

  @Override
  public List<FileMode> modes(ImportRequest request, Predicate<String> wanted) {
    JsonNode document = json.read(request.file());
    return (DtcgResolver.isResolver(document)
            ? DtcgResolver.contexts(document)
            : TokensStudioSets.modes(document))
        .stream().map(FileMode::named).toList();
  }

  @Override
  public List<TokenCandidate> candidates(ImportRequest request, String mode) {
    JsonNode document = json.read(request.file());
    TokenTree tree =
        new TokenTree(
            json,
            DtcgResolver.isResolver(document)
                ? DtcgResolver.sources(document, json, mode, request.contexts(), job.notes())
                : TokensStudioSets.sources(document, mode, job.modes()));
    List<TokenCandidate> candidates = new ArrayList<>();
    tree.walk(leaf -> candidates.add(JsonTokens.read(leaf, tree, json)));
    return candidates;
  }

  @Override
  public List<TokenCandidate> strays(ImportRequest request) {
    return List.of();
  }
}
