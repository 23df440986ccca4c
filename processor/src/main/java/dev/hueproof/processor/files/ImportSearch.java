package dev.hueproof.processor.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The trees in which an import looks for its file, in order. */
public record ImportSearch(List<Tree> trees) {
  /** One tree, with the words for it in a message. */
  public record Tree(ImportPlace place, String description, ImportRoot root) {
    /** The same tree with some files hidden. */
    public Tree without(Collection<String> paths) {
      return new Tree(
          place, description, path -> paths.contains(path) ? Optional.empty() : root.open(path));
    }

    private List<String> folders(String packageFolder) {
      return place == ImportPlace.IMPORT_PATH || packageFolder.isEmpty()
          ? List.of("")
          : List.of(packageFolder, "");
    }
  }

  /** A file, and the tree that has it. */
  public record Found(Tree tree, String path) {}

  /**
   * The search that a compiler makes, for a build tool that knows its folders.
   *
   * @param classPath folders and jars
   */
  public static ImportSearch ofFolders(
      List<Path> sourceRoots, List<Path> classPath, List<Path> importPath) {
    List<Tree> trees = new ArrayList<>();
    trees.add(new Tree(ImportPlace.SOURCE, "the source path", ImportRoot.ofPath(sourceRoots)));
    trees.add(new Tree(ImportPlace.RESOURCES, "the class path", ImportRoot.ofPath(classPath)));
    importPath.forEach(folder -> trees.add(folder(ImportPlace.IMPORT_PATH, folder)));
    return new ImportSearch(trees);
  }

  /** A folder on disk. */
  public static Tree folder(ImportPlace place, Path folder) {
    return new Tree(place, folder.toString(), ImportRoot.of(folder));
  }

  /**
   * Finds the file that {@code @ImportTokens} names.
   *
   * @param packageFolder that of the interface; empty, or ends with a slash
   * @throws BadFileException if the file is there but cannot be read
   */
  public Optional<Found> find(String name, String packageFolder) {
    List<String> paths = paths(name.replaceFirst("^/", ""));
    for (Tree tree : trees) {
      for (String folder : tree.folders(packageFolder)) {
        for (String path : paths) {
          Optional<String> found = TextFile.locate(tree.root(), folder, path);
          if (found.isPresent()) {
            return Optional.of(new Found(tree, found.get()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Lists the places that {@link #find} tries. */
  public String describe(String packageFolder) {
    List<String> places = new ArrayList<>();
    for (Tree tree : trees) {
      for (String folder : tree.folders(packageFolder)) {
        places.add(tree.description() + (folder.isEmpty() ? "" : " at /" + folder));
      }
    }
    return String.join(", ", places.stream().distinct().toList());
  }

  /** A name without a known extension may be a folder that Tokens Studio exported. */
  private static List<String> paths(String name) {
    return name.isEmpty() || name.matches("(?is).*\\.(json[5c]?|css|properties)")
        ? List.of(name)
        : Stream.concat(
                TextFile.FOLDER_INDEXES.stream().map(index -> name + "/" + index), Stream.of(name))
            .toList();
  }
}
