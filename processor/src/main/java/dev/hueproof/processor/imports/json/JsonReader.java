package dev.hueproof.processor.imports.json;

import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenReader;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads any file that is of no other kind as JSON. */
public final class JsonReader implements TokenReader {
  private final ImportJob job;
  private final JsonFiles json;
  private final ChoiceNotes choiceNotes;
  private final IdentityHashMap<ImportRequest, JsonImport> imports = new IdentityHashMap<>();
  private final Map<String, Literals> literals = new HashMap<>();

  public JsonReader(ImportJob job) {
    this.job = job;
    this.choiceNotes = new ChoiceNotes(job.notes());
    this.json = new JsonFiles(job.notes());
  }

  @Override
  public boolean reads(TextFile file) {
    return true;
  }

  @Override
  public List<FileMode> modes(ImportRequest request, Predicate<String> wanted) {
    return CrossedModes.of(open(request));
  }

  @Override
  public List<TokenCandidate> candidates(ImportRequest request, String mode) {
    Selection selection = open(request).in(mode);
    Literals ofMode =
        literals.computeIfAbsent(
            mode,
            any ->
                new Literals(
                    () ->
                        job.requestsFor(mode).stream()
                            .filter(this::isJson)
                            .map(each -> open(each).in(mode))
                            .toList()));
    List<TokenCandidate> candidates = new ArrayList<>();
    for (Leaf leaf : selection.leaves()) {
      candidates.add(JsonTokens.read(leaf, selection, ofMode));
      json.fileOf(leaf.holder())
          .doubt(
              selection.place(leaf), leaf.name(), () -> TokenTree.valueOf(leaf.node()).toString())
          .ifPresent(job.notes()::add);
    }
    return candidates;
  }

  @Override
  public List<TokenCandidate> strays(ImportRequest request) {
    JsonImport file = open(request);
    List<Selection> modes =
        job.modes().stream()
            .filter(mode -> job.requestsFor(mode).contains(request))
            .map(file::in)
            .toList();
    return modes.isEmpty() ? List.of() : UnusedValues.of(file, modes, choiceNotes);
  }

  private JsonImport open(ImportRequest request) {
    return imports.computeIfAbsent(
        request,
        any ->
            new JsonImport(
                request,
                job,
                json,
                () ->
                    job.requests().stream()
                        .filter(this::isJson)
                        .map(each -> json.read(each.file()))
                        .toList()));
  }

  /** Whether no other reader takes a file, for a reference that looks among all of the theme's. */
  private boolean isJson(ImportRequest request) {
    return !request.file().path().matches("(?is).*\\.(css|properties)");
  }
}
