package dev.hueproof.processor.uses.files;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The files under the paths that a check is given, in order and each once.
 *
 * @param scripts are not checked, but may set variables
 */
record CheckedFiles(List<Path> stylesheets, List<Path> markup, List<Path> scripts) {
  private static final String[] MARKUP = {"html", "htm", "xhtml", "fxml"};
  private static final Set<String> SKIPPED = Set.of("node_modules", "target", "build", "dist");

  static CheckedFiles find(List<Path> paths, Predicate<Path> isWanted) {
    Map<Path, Path> files = new TreeMap<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        walk(path, file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
      } else if (!Files.exists(path)) {
        throw new BadFileException("cannot read " + path + ": there is no such file.");
      } else if (UserFiles.hasExtension(path, "css") || UserFiles.hasExtension(path, MARKUP)) {
        files.putIfAbsent(path.toAbsolutePath().normalize(), path);
      } else {
        throw new BadFileException(
            path + " is not a .css, .html or .fxml file. Compile Sass and Less to CSS first.");
      }
    }
    files.keySet().removeIf(isWanted.negate());
    return new CheckedFiles(
        only(files, "css"),
        only(files, MARKUP),
        only(files, "js", "mjs", "jsx", "ts", "tsx", "java").stream()
            .filter(file -> file.toFile().length() < DecodedText.MOST_BYTES)
            .toList());
  }

  private static List<Path> only(Map<Path, Path> files, String... extensions) {
    return files.values().stream()
        .filter(file -> UserFiles.hasExtension(file, extensions))
        .toList();
  }

  private static void walk(Path folder, Consumer<Path> found) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isRegularFile(entry)) {
          found.accept(entry);
        } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !SKIPPED.contains(name)) {
          walk(entry, found);
        }
      }
    } catch (IOException e) {
      throw UserFiles.failure("read", folder, e);
    }
  }
}
