package dev.hueproof.processor.compile;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The themes that a user names, by their files or by a folder. What they use is found in their
 * source trees, and in the {@code resources} folder beside each tree. No other source is compiled,
 * so the rest of a project needs none of its libraries.
 */
public final class ThemeSources {
  private final Map<URI, SourceText> texts = new LinkedHashMap<>();
  private final FileWatcher watcher;
  private final Javac javac;

  /**
   * Finds and reads the sources.
   *
   * @param paths Java files, and folders to search for themes and fragments
   * @param watcher is given all that a compile depends on
   * @throws BadFileException if a file cannot be read, or there is nothing to compile
   */
  public ThemeSources(
      List<Path> paths, List<Path> classPath, List<Path> importPath, FileWatcher watcher) {
    this.watcher = watcher;
    List<SourceOutline> named = new ArrayList<>();
    List<SourceOutline> others = new ArrayList<>();
    paths.forEach(watcher::add);
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        search(path).forEach(source -> (source.declaresTheme() ? named : others).add(source));
      } else if (!path.endsWith("module-info.java")) {
        // A pattern such as *.java may match module-info.java, or match a file twice.
        named.add(SourceOutline.read(path));
      }
    }
    if (named.isEmpty()) {
      throw noTheme(paths);
    }
    named.forEach(source -> add(source.file()));
    List<Path> roots =
        Stream.concat(named.stream(), others.stream()).map(SourceOutline::root).distinct().toList();
    Stream<Path> resources =
        roots.stream().map(root -> root.resolveSibling("resources")).filter(Files::isDirectory);
    javac = new Javac(classPath, roots, Stream.concat(importPath.stream(), resources).toList());
  }

  /** The refusal of paths that hold nothing to build. */
  public static BadFileException noTheme(List<Path> paths) {
    return new BadFileException(
        "no interface in "
            + (paths.size() == 1 ? paths.get(0) : "these files")
            + " has @Theme or @Fragment.");
  }

  /** Gives the files of the named themes alone. */
  public CompileResult compile() {
    CompileResult whole = javac.build(List.copyOf(texts.values()), watcher);
    Map<URI, SourceText> cut = new LinkedHashMap<>(texts);
    List<Path> cutFiles = new ArrayList<>();
    CompileResult result = whole;
    // The compiler stops at missing imports, so each try may show errors in further files.
    for (List<Path> faulty = faultyNeighbours(result, cut);
        !faulty.isEmpty();
        faulty = faultyNeighbours(result, cut)) {
      faulty.forEach(file -> cut.put(addressOf(file), ConstantsOnly.of(read(file))));
      cutFiles.addAll(faulty);
      result = javac.build(List.copyOf(cut.values()), watcher);
    }
    // If constants were not enough, the errors that help are those about the missing library.
    if (result.errors().stream().anyMatch(error -> error.tag().isEmpty())) {
      return whole;
    }
    return withoutClassesOf(cutFiles, result);
  }

  /** The files with errors that the compiler found for itself. */
  private static List<Path> faultyNeighbours(CompileResult result, Map<URI, SourceText> given) {
    return result.errors().stream()
        .filter(error -> error.tag().isEmpty() && error.file().endsWith(".java"))
        .map(error -> Path.of(error.file()))
        .filter(
            file ->
                file.isAbsolute()
                    && Files.isRegularFile(file)
                    && !given.containsKey(addressOf(file)))
        .distinct()
        .toList();
  }

  /** A class that was cut down must not take the place of the real one. */
  private static CompileResult withoutClassesOf(List<Path> files, CompileResult result) {
    SortedMap<String, byte[]> kept = new TreeMap<>(result.files());
    for (Path file : files) {
      String path = SourceOutline.read(file).binaryName().replace('.', '/');
      kept.keySet().removeIf(each -> each.equals(path + ".class") || each.startsWith(path + "$"));
    }
    return new CompileResult(result.messages(), kept);
  }

  /** Also gives the files of their parents, without which their classes would not load. */
  public CompileResult compileWithParents() {
    ParentFinder parents = new ParentFinder();
    javac.analyze(List.copyOf(texts.values()), parents);
    parents.files().forEach(this::add);
    CompileResult result = compile();
    if (!result.errors().isEmpty()) {
      // A missing parent may yet be written beside its child.
      texts.keySet().forEach(address -> watcher.add(Path.of(address.resolve("."))));
    }
    return result;
  }

  private List<SourceOutline> search(Path folder) {
    SourceTree tree = SourceTree.of(folder);
    tree.folders().forEach(watcher::add);
    List<SourceOutline> sources = tree.sources();
    sources.forEach(source -> watcher.add(source.file()));
    return sources;
  }

  private void add(Path file) {
    watcher.add(file);
    texts.computeIfAbsent(addressOf(file), address -> read(file));
  }

  private static URI addressOf(Path file) {
    return SourceText.of(file, "").address();
  }

  private static SourceText read(Path file) {
    return SourceText.of(file, UserFiles.read(file, DecodedText::read).text());
  }
}
