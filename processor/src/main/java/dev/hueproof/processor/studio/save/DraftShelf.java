package dev.hueproof.processor.studio.save;

import dev.hueproof.processor.files.UserFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps unsaved edits on disk, where they outlive a tab and the studio. Each draft has a file of
 * its own, so tabs and studios never write over one another's. Only the user can read them. A
 * subject is a {@link WorkingFile#id}.
 */
public final class DraftShelf {
  private static final String EXTENSION = ".json";

  private final Path folder;

  /** When each draft was dropped, by the page's clock. A closing tab's requests may overtake. */
  private final Map<UUID, Long> dropped = new HashMap<>();

  public DraftShelf(Path folder) {
    this.folder = folder;
  }

  /** The shelf in the folder where this system keeps a user's application state. */
  public static DraftShelf ofUser() {
    Path state =
        Stream.of(
                place(System.getenv("XDG_STATE_HOME"), ""),
                place(System.getenv("LOCALAPPDATA"), ""),
                place(System.getenv("HOME"), ".local/state"),
                place(System.getProperty("user.home"), ".local/state"))
            .flatMap(Optional::stream)
            .findFirst()
            .orElse(Path.of(""));
    return new DraftShelf(state.resolve("hueproof/drafts"));
  }

  private static Optional<Path> place(@Nullable String root, String below) {
    return Optional.ofNullable(root)
        .map(Path::of)
        .filter(Path::isAbsolute)
        .map(path -> path.resolve(below));
  }

  /** The ids of a subject's drafts. */
  public synchronized List<String> ids(String subject) {
    return files(subject + ".*").stream()
        .map(file -> String.valueOf(file.getFileName()))
        .map(name -> name.substring(subject.length() + 1, name.length() - EXTENSION.length()))
        .toList();
  }

  /** The text of each of a subject's drafts. */
  public synchronized List<String> read(String subject) {
    List<String> texts = new ArrayList<>();
    for (Path file : files(subject + ".*")) {
      try {
        texts.add(Files.readString(file));
      } catch (IOException unreadable) {
        // It stays where it is, and does not hide the others.
      }
    }
    return texts;
  }

  /** Stores a draft, unless it was dropped after the page sent it. */
  public synchronized void put(String subject, UUID id, String text, long time) {
    if (time <= dropped.getOrDefault(id, Long.MIN_VALUE)) {
      return;
    }
    // A relative folder would be in the user's project.
    if (!folder.isAbsolute()) {
      throw new RefusedException(
          "There is no home folder. Set XDG_STATE_HOME to a folder for drafts.");
    }
    try {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
      // A temporary file is made for its owner alone.
      Path partial = Files.createTempFile(folder, null, null);
      try {
        Files.writeString(partial, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(
            partial,
            folder.resolve(subject + "." + id + EXTENSION),
            StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw UserFiles.failure("write in", folder, e);
    }
  }

  public synchronized void drop(UUID id, long time) {
    dropped.put(id, time);
    // Of any subject, because the first save of a new theme changes the subject.
    for (Path file : files("*." + id)) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw UserFiles.failure("delete", file, e);
      }
    }
  }

  private List<Path> files(String glob) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob + EXTENSION)) {
      found.forEach(files::add);
    } catch (IOException noFolder) {
      // Then there are no drafts. Storing one says what is wrong with the folder.
    }
    return files;
  }
}
