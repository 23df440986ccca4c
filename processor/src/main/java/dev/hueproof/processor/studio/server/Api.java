package dev.hueproof.processor.studio.server;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.processor.fix.Diagnosis;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.fix.DraftEditor;
import dev.hueproof.processor.fix.FixFinder;
import dev.hueproof.processor.fix.Schema;
import dev.hueproof.processor.fix.SolvedDraft;
import dev.hueproof.processor.studio.document.Document;
import dev.hueproof.processor.studio.document.DocumentCompiler;
import dev.hueproof.processor.studio.document.DocumentStore;
import dev.hueproof.processor.studio.document.DraftValidator;
import dev.hueproof.processor.studio.document.SearchPaths;
import dev.hueproof.processor.studio.document.Starters;
import dev.hueproof.processor.studio.document.WatchedFile;
import dev.hueproof.processor.studio.rewrite.InterfaceWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The routes that the page calls. Each POST carries a whole draft, so no request depends on
 * another.
 */
final class Api {
  private final ObjectMapper json =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));
  private final DocumentStore documents = new DocumentStore();
  private final Starters starters = new Starters(documents);
  private final Optional<WatchedFile> file;
  private final SearchPaths paths;
  private final FixFinder fixes = new FixFinder();

  private record Setup(
      Map<String, List<Schema.Field>> schema,
      Map<String, List<Schema.Key>> keys,
      List<Declaration> defaultModes,
      boolean hasFile) {}

  private record Java(String name, String text) {}

  Api(Optional<Path> file, SearchPaths paths) {
    this.paths = paths;
    this.file = file.map(path -> new WatchedFile(path, paths, documents));
  }

  /** Reads the file and the starters, unless they have been read. */
  void load() {
    file.ifPresent(WatchedFile::current);
    starters.all();
  }

  Reply get(String route) throws IOException {
    return reply(
        switch (route) {
          case "setup" ->
              new Setup(
                  Schema.editable(), Schema.keys(), Declaration.DEFAULT_MODES, file.isPresent());
          case "starters" -> starters.all();
          case "file" -> watched().current();
          case "revision" -> watched().current().revision();
          default -> throw new HttpException(404, "There is no such route.");
        });
  }

  Reply post(String route, byte[] body) throws IOException {
    Draft draft = parse(body);
    Document document = find(draft.document());
    DraftValidator.check(draft, document);
    String[] parts = route.split("/", 2);
    String argument = parts.length > 1 ? parts[1] : "";
    return switch (parts[0]) {
      case "solve" -> reply(ThemeView.of(DraftEditor.of(document, draft)));
      case "fix" -> reply(fix(DraftEditor.of(document, draft), argument).stream().toList());
      case "java" ->
          reply(new Java(document.fileName(draft), InterfaceWriter.write(document, draft)));
      case "compile" ->
          reply(
              DocumentCompiler.compile(
                      document.file(), InterfaceWriter.write(document, draft), paths)
                  .errors());
      case "formats" -> reply(Downloads.offers(SolvedDraft.of(document, draft)));
      case "export" -> reply(Downloads.files(argument, SolvedDraft.of(document, draft)));
      case "zip" ->
          new Reply(
              200,
              "application/zip",
              Downloads.zip(Downloads.files(argument, SolvedDraft.of(document, draft))));
      default -> throw new HttpException(404, "There is no such route.");
    };
  }

  private Optional<FixFinder.Fix> fix(DraftEditor editor, String failureId) {
    Diagnosis diagnosis = new Diagnosis(editor);
    SolvedDraft.Failure failure =
        diagnosis.failures().stream()
            .filter(each -> each.id().equals(failureId))
            .findFirst()
            .orElseThrow(() -> new HttpException(404, "The draft has no such failure."));
    return diagnosis.fix(failure, fixes);
  }

  private Document find(String id) {
    if (documents.find(id).isEmpty()) {
      // After a restart, a page that is still open may ask before the file has been read.
      load();
    }
    return documents
        .find(id)
        .orElseThrow(
            () ->
                new HttpException(
                    410, "The studio no longer has this version of the theme. Reload the page."));
  }

  private WatchedFile watched() {
    return file.orElseThrow(() -> new HttpException(404, "The studio was started without a file."));
  }

  private Draft parse(byte[] body) throws IOException {
    try {
      return Optional.ofNullable(json.readValue(body, Draft.class))
          .orElseThrow(() -> new HttpException(400, "This is not a draft."));
    } catch (JsonProcessingException e) {
      throw new HttpException(400, "This is not a draft: " + e.getOriginalMessage());
    }
  }

  private Reply reply(Object value) throws IOException {
    return new Reply(200, "application/json", json.writeValueAsBytes(value));
  }
}
