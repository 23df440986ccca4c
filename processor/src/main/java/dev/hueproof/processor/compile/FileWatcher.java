package dev.hueproof.processor.compile;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/**
 * Notices changes to the files that a build read or looked for. It polls their size and time, which
 * works alike on every system, on shared folders, and with editors that save by renaming.
 */
public final class FileWatcher {
  private static final long POLL_MILLIS = 150;

  private final Map<Path, String> stamps = new HashMap<>();

  /** Call this before reading the file, so that a save during the build counts as a change. */
  public void add(Path file) {
    stamps.computeIfAbsent(file.toAbsolutePath(), FileWatcher::stamp);
  }

  /** Whether the file is being watched, under this path or any other that leads to it. */
  public boolean contains(Path file) {
    return Files.exists(file) && stamps.keySet().stream().anyMatch(input -> isSame(input, file));
  }

  /** Whether a file has changed, appeared or gone since it was added or last reset. */
  public boolean hasChanged() {
    return !currentStamps().equals(stamps);
  }

  /** Keeps watching the same files, and takes their present state as unchanged. */
  public void reset() {
    stamps.putAll(currentStamps());
  }

  /** Waits for a change, and then until the files stop changing, so that a save is complete. */
  public void awaitChange() throws InterruptedException {
    Map<Path, String> last = stamps;
    while (true) {
      Thread.sleep(POLL_MILLIS);
      Map<Path, String> now = currentStamps();
      if (now.equals(last) && !now.equals(stamps)) {
        return;
      }
      last = now;
    }
  }

  private Map<Path, String> currentStamps() {
    Map<Path, String> now = new HashMap<>(stamps);
    now.replaceAll((file, old) -> stamp(file));
    return now;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /** A folder changes when it gains or loses a Java file or a folder. */
  private static String stamp(Path file) {
    try {
      if (Files.isDirectory(file)) {
        return SourceTree.entries(file).stream()
            .filter(entry -> UserFiles.hasExtension(entry, "java") || Files.isDirectory(entry))
            .toList()
            .toString();
      }
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException | BadFileException absent) {
      return "";
    }
  }
}
