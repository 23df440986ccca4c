package dev.hueproof.processor.studio.server;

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
import dev.hueproof.processor.studio.save.WorkingFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The routes that anyone on this machine may call. None writes. Each POST carries a whole draft, so
 * no request depends on another.
 */
final class Api {
  private final DocumentStore documents;
  private final Starters starters;
  private final WorkingFile working;
  private final SearchPaths paths;
  private final FixFinder fixes = new FixFinder();

  private record Setup(
      Map<String, List<Schema.Field>> schema,
      Map<String, List<Schema.Key>> keys,
      List<Declaration> defaultModes) {}

  private record Java(String name, String text) {}

  Api(DocumentStore documents, WorkingFile working, SearchPaths paths) {
    this.documents = documents;
    this.starters = new Starters(documents);
    this.working = working;
    this.paths = paths;
  }

  /** Reads the file and the starters, unless they have been read. */
  void load() {
    working.file().ifPresent(WatchedFile::current);
    starters.all();
  }

  Reply get(String route) throws IOException {
    return Json.reply(
        switch (route) {
          case "setup" -> new Setup(Schema.editable(), Schema.keys(), Declaration.DEFAULT_MODES);
          case "starters" -> starters.all();
          case "file" -> watched().current();
          case "revision" -> working.file().map(file -> file.current().revision()).orElse(0);
          default -> throw HttpException.noRoute();
        });
  }

  Reply post(String route, byte[] body) throws IOException {
    Draft draft = Json.parse(body, Draft.class, "a draft");
    Document document = documentOf(draft);
    String[] parts = route.split("/", 2);
    String argument = parts.length > 1 ? parts[1] : "";
    return switch (parts[0]) {
      case "solve" -> Json.reply(ThemeView.of(DraftEditor.of(document, draft)));
      case "fix" -> Json.reply(fix(DraftEditor.of(document, draft), argument).stream().toList());
      case "java" ->
          Json.reply(new Java(document.fileName(draft), working.source(document, draft)));
      case "compile" ->
          Json.reply(
              DocumentCompiler.compile(
                      document.file(), InterfaceWriter.write(document, draft), paths)
                  .errors());
      case "formats" -> Json.reply(Downloads.offers(SolvedDraft.of(document, draft)));
      case "export" -> Json.reply(Downloads.files(argument, SolvedDraft.of(document, draft)));
      case "zip" ->
          new Reply(
              200,
              "application/zip",
              Downloads.zip(Downloads.files(argument, SolvedDraft.of(document, draft))));
      default -> throw HttpException.noRoute();
    };
  }

  /** The document that a draft was made from. It refuses a draft that cannot be written as Java. */
  Document documentOf(Draft draft) {
    Document document = find(draft.document());
    DraftValidator.check(draft, document);
    return document;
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
    return working
        .file()
        .orElseThrow(() -> new HttpException(404, "The studio was started without a file."));
  }
}
