package dev.hueproof.processor.compile;

import dev.hueproof.processor.files.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of a folder in which the sources of themes may lie. It leaves out the tests, the output
 * and the packages of a project, and hidden and linked folders.
 *
 * @param folders the folder itself, and those inside it
 * @param files sorted by name within each folder
 */
public record SourceTree(List<Path> folders, List<Path> files) {
  private static final Set<String> NEVER_SOURCES = Set.of("node_modules", "hueproof-out");

  /** These are good names for packages too, so they count only beside a project file. */
  private static final Set<String> OUTPUT = Set.of("target", "build", "out", "bin");

  private static final List<String> PROJECT_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");

  /** Walks a folder. */
  public static SourceTree of(Path folder) {
    List<Path> folders = new ArrayList<>(List.of(folder));
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      for (Path entry : entries(folders.get(i))) {
        (Files.isDirectory(entry) ? folders : files).add(entry);
      }
    }
    return new SourceTree(List.copyOf(folders), List.copyOf(files));
  }

  /** What one folder adds to a tree. */
  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(SourceTree::belongs).sorted().toList();
    } catch (IOException e) {
      throw UserFiles.failure("read", folder, e);
    }
  }

  private static boolean belongs(Path entry) {
    String name = String.valueOf(entry.getFileName());
    if (name.startsWith(".")) {
      return false;
    }
    if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
      return Files.isRegularFile(entry);
    }
    boolean isOutput =
        OUTPUT.contains(name)
            && PROJECT_FILES.stream().map(entry::resolveSibling).anyMatch(Files::exists);
    boolean isTests = entry.toAbsolutePath().normalize().endsWith(Path.of("src", "test"));
    return !isOutput && !isTests && !NEVER_SOURCES.contains(name);
  }

  /** The first source that declares a theme or a fragment. */
  public Optional<Path> firstTheme() {
    return sources().stream()
        .filter(SourceOutline::declaresTheme)
        .map(SourceOutline::file)
        .findFirst();
  }

  /** The Java files that Hueproof did not write. */
  List<SourceOutline> sources() {
    return files.stream()
        .filter(file -> UserFiles.hasExtension(file, "java"))
        .map(SourceOutline::read)
        .filter(source -> !source.isGenerated())
        .toList();
  }
}
