package dev.hueproof.processor.studio.document;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.processor.compile.CompileMessage;
import dev.hueproof.processor.compile.CompileResult;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.Javac;
import dev.hueproof.processor.compile.SourceRoot;
import dev.hueproof.processor.compile.SourceText;
import dev.hueproof.processor.fix.SolvedDraft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compiles one source text into documents. It may use other sources of the same source tree. */
public final class DocumentCompiler {

  /**
   * An error as the compiler gives it.
   *
   * @param place the file's name and, if it is known, the line
   */
  public record CompileError(String place, String message) {}

  /** The themes that the text declares, and the errors in it. */
  public record Result(List<Document> documents, List<CompileMessage> messages) {
    /** Every error. */
    public List<CompileError> errors() {
      return messages.stream().map(DocumentCompiler::error).toList();
    }

    /**
     * The errors that the page does not already show as failures of a draft. If the compiler has
     * more errors of a tag than the draft has problems, all of them are kept, so none can be lost.
     */
    List<CompileError> errorsOnlyTheCompilerFinds() {
      List<CompileMessage> left = new ArrayList<>(messages);
      for (Document document : documents) {
        List<Problem> problems = SolvedDraft.of(document, document.draft()).problems();
        for (Tag tag : Tag.values()) {
          List<CompileMessage> tagged =
              messages.stream()
                  .filter(each -> document.map().covers(each.offset()))
                  .filter(each -> each.tag().equals(Optional.of(tag)))
                  .toList();
          if (tagged.size() <= problems.stream().filter(each -> each.tag() == tag).count()) {
            left.removeAll(tagged);
          }
        }
      }
      return left.stream().map(DocumentCompiler::error).toList();
    }
  }

  private DocumentCompiler() {}

  /** Reads the theme of a text that is known to compile. */
  public static Document read(String text) {
    DocumentReader reader = new DocumentReader(Optional.empty(), text, List.of());
    new Javac(List.of(), List.of(), List.of()).analyze(source(Optional.empty(), text), reader);
    return reader.documents().get(0);
  }

  /** Compiles a text in place of a file, as a build would. */
  public static Result compile(Optional<Path> file, String text, SearchPaths paths) {
    return compile(file, text, paths, new FileWatcher());
  }

  /** Also gives the watcher every other file that the result depends on. */
  static Result compile(Optional<Path> file, String text, SearchPaths paths, FileWatcher watcher) {
    List<Path> roots = file.map(path -> SourceRoot.of(path, text)).stream().toList();
    List<Path> resources =
        roots.stream()
            .map(root -> root.resolveSibling("resources"))
            .filter(Files::isDirectory)
            .toList();
    // Resources come first, because the project's own classes may hold an old copy of them.
    List<Path> classPath = Stream.concat(resources.stream(), paths.classPath().stream()).toList();
    List<Path> importPath =
        Stream.of(paths.importPath(), roots, resources).flatMap(List::stream).toList();
    DocumentReader reader = new DocumentReader(file, text, importPath);
    CompileResult result =
        new Javac(classPath, roots, importPath).build(source(file, text), watcher, reader);
    return new Result(reader.documents(), result.errors());
  }

  private static List<SourceText> source(Optional<Path> file, String text) {
    return List.of(
        file.map(path -> SourceText.of(path, text))
            .orElseGet(() -> SourceText.inMemory("Starter.java", text))
            .allowingAnyTypeName());
  }

  private static CompileError error(CompileMessage message) {
    String line = message.line() > 0 ? ":" + message.line() : "";
    return new CompileError(message.file().replaceFirst(".*[/\\\\]", "") + line, message.text());
  }
}
