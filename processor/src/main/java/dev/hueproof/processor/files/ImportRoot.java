package dev.hueproof.processor.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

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
}
