package dev.hueproof.processor.studio.document;

import dev.hueproof.processor.compile.CompileMessage;
import dev.hueproof.processor.compile.CompilerException;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.studio.document.DocumentCompiler.CompileError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's file, compiled again whenever it or a file that it uses has changed. It checks for a
 * change each time that the page asks.
 */
public final class WatchedFile {
  /**
   * The file as last saved.
   *
   * @param revision changes when anything else here does
   * @param themes none if the compiler did not get as far as a theme
   * @param errors those that only the compiler finds; the rest are shown as failures of the draft
   */
  public record Saved(
      String name, int revision, List<Document.Opened> themes, List<CompileError> errors) {}

  private final Path file;
  private final String name;
  private final SearchPaths paths;
  private final DocumentStore documents;
  private final FileWatcher watcher = new FileWatcher();
  private @Nullable Saved saved;

  public WatchedFile(Path file, SearchPaths paths, DocumentStore documents) {
    this.file = file.toAbsolutePath().normalize();
    this.name = String.valueOf(this.file.getFileName());
    this.paths = paths;
    this.documents = documents;
    watcher.add(this.file);
  }

  public synchronized Saved current() {
    if (saved == null || watcher.hasChanged()) {
      // If the compile throws, the next call must try again and not return the old version.
      saved = null;
      watcher.reset();
      saved = describe(compile());
    }
    return saved;
  }

  private DocumentCompiler.Result compile() {
    String failure;
    try (InputStream in = Files.newInputStream(file)) {
      DocumentCompiler.Result result =
          DocumentCompiler.compile(
              Optional.of(file), DecodedText.read(name, in).text(), paths, watcher);
      if (!result.documents().isEmpty() || !result.errors().isEmpty()) {
        return result;
      }
      failure = "there is no @Theme interface in this file.";
    } catch (NoSuchFileException e) {
      failure = "the file is no longer there.";
    } catch (IOException | BadFileException | CompilerException e) {
      failure = String.valueOf(e.getMessage());
    }
    return new DocumentCompiler.Result(
        List.of(), List.of(new CompileMessage(true, name, 0, -1, failure)));
  }

  private Saved describe(DocumentCompiler.Result result) {
    List<CompileError> errors = result.errorsOnlyTheCompilerFinds();
    List<Document.Opened> themes = result.documents().stream().map(documents::open).toList();
    int revision =
        Objects.hash(themes.stream().map(each -> each.draft().document()).toList(), errors);
    return new Saved(name, revision, themes, errors);
  }
}
