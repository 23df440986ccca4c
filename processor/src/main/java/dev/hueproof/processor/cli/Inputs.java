package dev.hueproof.processor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/**
 * The files that a build looked for, each as it was just before. They are polled, which works alike
 * on every system, on shared folders, and with editors that save by renaming.
 */
final class Inputs {
  private static final long POLL_MILLIS = 150;

  private final Map<Path, String> stamps = new HashMap<>();

  void add(Path file) {
    stamps.computeIfAbsent(file.toAbsolutePath(), Inputs::stamp);
  }

  /** Whether it is one of them, by whatever path or link. */
  boolean contains(Path file) {
    return Files.exists(file) && stamps.keySet().stream().anyMatch(input -> isSame(input, file));
  }

  /** Returns when a file has changed, appeared or gone, and all have then been still a moment. */
  void awaitChange() throws InterruptedException {
    Map<Path, String> last = stamps;
    while (true) {
      Thread.sleep(POLL_MILLIS);
      Map<Path, String> now = new HashMap<>(stamps);
      now.replaceAll((file, old) -> stamp(file));
      if (now.equals(last) && !now.equals(stamps)) {
        return;
      }
      last = now;
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException absent) {
      return "";
    }
  }
}
