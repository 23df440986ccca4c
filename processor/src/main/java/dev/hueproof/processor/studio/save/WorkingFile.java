package dev.hueproof.processor.studio.save;

import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.studio.document.Document;
import dev.hueproof.processor.studio.document.DocumentCompiler;
import dev.hueproof.processor.studio.document.DocumentStore;
import dev.hueproof.processor.studio.document.SearchPaths;
import dev.hueproof.processor.studio.document.WatchedFile;
import dev.hueproof.processor.studio.rewrite.InterfaceWriter;
import dev.hueproof.text.Quotes;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The one file that a studio follows and may write. It is the file that the studio was started
 * with, or else the first one that it saves.
 */
public final class WorkingFile {
  private final Path folder;
  private final SearchPaths paths;
  private final DocumentStore documents;
  private volatile Optional<WatchedFile> file;

  /** The folder is where a new theme is saved. */
  public WorkingFile(Optional<Path> file, Path folder, SearchPaths paths, DocumentStore documents) {
    this.folder = folder.toAbsolutePath().normalize();
    this.paths = paths;
    this.documents = documents;
    this.file = file.map(path -> new WatchedFile(path, paths, documents));
  }

  public Optional<WatchedFile> file() {
    return file;
  }

  public Path folder() {
    return folder;
  }

  /** Stands for what is being edited: the file, or a new theme in the folder. */
  public String id() {
    return file.map(WatchedFile::id).orElseGet(() -> WatchedFile.idOf(folder));
  }

  /** The draft as Java. It is refused if it would bring back an earlier version of the file. */
  public String source(Document document, Draft draft) {
    if (document.file().isPresent()) {
      WatchedFile.Saved now = file.orElseThrow().current();
      if (!now.isMissing() && !now.has(draft.document())) {
        throw now.themes().isEmpty()
            ? new RefusedException(
                now.name()
                    + " cannot be read as it is now. Correct it, and your edits will be applied to it.")
            : changed(now.name());
      }
    }
    return InterfaceWriter.write(document, draft);
  }

  /** Writes the draft over the version that it was made from, or a starter into a new file. */
  public synchronized WatchedFile.Saved save(Document document, Draft draft) {
    if (document.file().isEmpty()) {
      return saveNew(document, draft);
    }
    WatchedFile watched = file.orElseThrow();
    Path path = watched.path();
    String text = readable(path, source(document, draft));
    DecodedText seen = UserFiles.read(path, DecodedText::read);
    if (watched.current().isReadOnly()) {
      throw new RefusedException(
          watched.name() + " is read-only. Make it writable, and save again.");
    }
    if (!seen.text().equals(document.text())) {
      throw changed(watched.name());
    }
    UserFiles.replace(
        path,
        seen.encode(text),
        () -> {
          if (!UserFiles.read(path, DecodedText::read).equals(seen)) {
            throw changed(watched.name());
          }
        });
    return watched.current();
  }

  /** Writes the file again after it was deleted. A plain save leaves it deleted. */
  public synchronized WatchedFile.Saved restore(Document document, Draft draft) {
    if (document.file().isEmpty()) {
      throw new RefusedException("This theme has never been saved.");
    }
    WatchedFile watched = file.orElseThrow();
    UserFiles.createWhole(watched.path(), watched.encode(source(document, draft)));
    return watched.current();
  }

  private WatchedFile.Saved saveNew(Document starter, Draft draft) {
    if (file.isPresent()) {
      throw new RefusedException(
          "This studio writes only " + file.get().name() + ". Download the new theme instead.");
    }
    Path path = inFolder(starter.fileName(draft));
    String text = readable(path, source(starter, draft));
    UserFiles.createWhole(path, text.getBytes(StandardCharsets.UTF_8));
    WatchedFile created = new WatchedFile(path, paths, documents);
    file = Optional.of(created);
    return created.current();
  }

  private Path inFolder(String name) {
    try {
      Path path = folder.resolve(name).normalize();
      if (folder.equals(path.getParent())) {
        return path;
      }
    } catch (InvalidPathException unusable) {
      // Refused below, like a name that leads out of the folder.
    }
    throw new RefusedException(
        Quotes.quote(name) + " cannot name a file on this system. Choose another name.");
  }

  /** A theme with problems may be saved, but not a text that the studio could not open again. */
  private String readable(Path path, String text) {
    DocumentCompiler.Result result = DocumentCompiler.compile(Optional.of(path), text, paths);
    if (result.documents().isEmpty()) {
      throw new RefusedException(
          "Nothing was saved, because the result is not a theme that Java can read"
              + result.errors().stream()
                  .findFirst()
                  .map(error -> ": " + error.message())
                  .orElse("."));
    }
    return text;
  }

  private static RefusedException changed(String name) {
    return new RefusedException(name + " has just changed on disk. Try again.");
  }
}
