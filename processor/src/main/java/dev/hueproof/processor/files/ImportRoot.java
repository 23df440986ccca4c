package dev.hueproof.processor.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A tree of files to import from. A reference between files cannot leave it. */
public interface ImportRoot {
  /** Opens a relative path that has no {@code ..} in it. Empty if there is no such file. */
  Optional<InputStream> open(String path) throws IOException;

  /** A folder on disk. A link that leads out of it is refused. */
  static ImportRoot of(Path folder) {
    return path -> {
      Path file = folder.resolve(path);
      ImportLog.note(file);
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      if (!file.toRealPath().startsWith(folder.toRealPath())) {
        throw new BadFileException(
            path + " is a link that leaves " + folder + ". Put its folder on the import path.");
      }
      return Optional.of(Files.newInputStream(file));
    };
  }

  /** Folders and jars as one tree, in which the first that has a file gives it. */
  static ImportRoot ofPath(List<Path> entries) {
    return path -> {
      for (Path entry : entries) {
        Optional<InputStream> found =
            Files.isRegularFile(entry) ? inJar(entry, path) : of(entry).open(path);
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    };
  }

  private static Optional<InputStream> inJar(Path jar, String path) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(path);
      if (entry == null || entry.isDirectory()) {
        return Optional.empty();
      }
      byte[] bytes = zip.getInputStream(entry).readNBytes(DecodedText.MOST_BYTES + 1);
      return Optional.of(new ByteArrayInputStream(bytes));
    }
  }
}
