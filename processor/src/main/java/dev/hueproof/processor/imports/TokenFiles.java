package dev.hueproof.processor.imports;

import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenReader;
import dev.hueproof.processor.imports.css.CssReader;
import dev.hueproof.processor.imports.desktop.FlatLafReader;
import dev.hueproof.processor.imports.desktop.JavaFxReader;
import dev.hueproof.processor.imports.json.JsonReader;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Tells the kinds of file apart, and gives the candidates of each in a mode. */
final class TokenFiles {
  private final ImportJob job;
  private final List<TokenReader> readers;

  TokenFiles(List<ImportRequest> requests, List<String> modes) {
    this.job = new ImportJob(requests, modes, new LinkedHashSet<>());
    this.readers =
        List.of(
            new JavaFxReader(job), new FlatLafReader(job), new CssReader(job), new JsonReader(job));
  }

  List<String> notes() {
    return List.copyOf(job.notes());
  }

  /** The modes that the files name, each once, in the order of the files. */
  List<FileMode> namedModes(Predicate<String> wanted) {
    Map<String, FileMode> modes = new LinkedHashMap<>();
    for (ImportRequest request : job.requests()) {
      reader(request).modes(request, wanted).forEach(mode -> modes.putIfAbsent(mode.name(), mode));
    }
    modes.remove("");
    return List.copyOf(modes.values());
  }

  /** In the order of the requests, so that a later file overrides an earlier. */
  void forEach(String mode, BiConsumer<ImportRequest, TokenCandidate> action) {
    for (ImportRequest request : job.requestsFor(mode)) {
      reader(request).candidates(request, mode).forEach(each -> action.accept(request, each));
    }
  }

  /** Visits the values that apply in none of the modes. */
  void forEachStray(BiConsumer<ImportRequest, TokenCandidate> action) {
    for (ImportRequest request : job.requests()) {
      reader(request).strays(request).forEach(each -> action.accept(request, each));
    }
  }

  private TokenReader reader(ImportRequest request) {
    return readers.stream().filter(each -> each.reads(request.file())).findFirst().orElseThrow();
  }
}
