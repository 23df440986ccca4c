package dev.hueproof.processor.studio.document;

import dev.hueproof.processor.compile.CompileMessage;
import dev.hueproof.processor.compile.CompilerException;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.processor.studio.document.DocumentCompiler.CompileError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The user's file, compiled again whenever it or a file that it uses has changed. It checks for a
 * change each time that the page asks.
 */
public final class WatchedFile {
  /**
   * The file as last saved.
   *
   * @param id see {@link #idOf}
   * @param revision changes when anything else here does
   * @param themes none if the compiler did not get as far as a theme
   * @param errors those that only the compiler finds; the rest are shown as failures of the draft
   */
  public record Saved(
      String id,
      String name,
      int revision,
      List<Document.Opened> themes,
      List<CompileError> errors,
      boolean isMissing,
      boolean isReadOnly) {
    /** Whether the document is of this version of the file. */
    public boolean has(String document) {
      return themes.stream().anyMatch(theme -> theme.draft().document().equals(document));
    }
  }

  private final Path file;
  private final String id;
  private final String name;
  private final SearchPaths paths;
  private final DocumentStore documents;
  private final FileWatcher watcher = new FileWatcher();
  private @Nullable Saved saved;
  private DecodedText lastRead = new DecodedText("", StandardCharsets.UTF_8, 0);

  public WatchedFile(Path file, SearchPaths paths, DocumentStore documents) {
    this.file = file.toAbsolutePath().normalize();
    this.name = String.valueOf(this.file.getFileName());
    this.id = idOf(this.file);
    this.paths = paths;
    this.documents = documents;
    watcher.add(this.file);
  }

  /**
   * Stands for a file or a folder by whichever link it is reached, and does not give away where it
   * is.
   */
  public static String idOf(Path path) {
    Path real;
    try {
      real = path.toRealPath();
    } catch (IOException absent) {
      real = path;
    }
    return UUID.nameUUIDFromBytes(real.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  public String id() {
    return id;
  }

  public Path path() {
    return file;
  }

  public String name() {
    return name;
  }

  /** Encodes a text as the file was encoded when it was last read. */
  public synchronized byte[] encode(String text) {
    return lastRead.encode(text);
  }

  public synchronized Saved current() {
    if (saved == null
        || watcher.hasChanged()
        || hasOtherContent()
        || isReadOnly() != saved.isReadOnly()) {
      // If the compile throws, the next call must try again and not return the old version.
      saved = null;
      watcher.reset();
      saved = describe(compile());
    }
    return saved;
  }

  /** The watcher misses a change that keeps the size and the time. */
  private boolean hasOtherContent() {
    try {
      return !UserFiles.read(file, DecodedText::read).equals(lastRead);
    } catch (BadFileException unreadable) {
      return false;
    }
  }

  /** The permissions count too, because a superuser may write a file that is marked read-only. */
  private boolean isReadOnly() {
    try {
      return Collections.disjoint(
              Files.getPosixFilePermissions(file), PosixFilePermissions.fromString("-w--w--w-"))
          || !Files.isWritable(file);
    } catch (IOException | UnsupportedOperationException noPermissions) {
      return Files.exists(file) && !Files.isWritable(file);
    }
  }

  private DocumentCompiler.Result compile() {
    String failure;
    try (InputStream in = Files.newInputStream(file)) {
      lastRead = DecodedText.read(name, in);
      DocumentCompiler.Result result =
          DocumentCompiler.compile(Optional.of(file), lastRead.text(), paths, watcher);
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
    boolean isMissing = Files.notExists(file);
    boolean isReadOnly = isReadOnly();
    int revision =
        Objects.hash(
            id, isReadOnly, themes.stream().map(each -> each.draft().document()).toList(), errors);
    return new Saved(id, name, revision, themes, errors, isMissing, isReadOnly);
  }
}
