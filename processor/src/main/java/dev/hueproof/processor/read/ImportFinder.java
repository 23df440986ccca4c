package dev.hueproof.processor.read;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.BuildRecord;
import dev.hueproof.processor.files.ImportPlace;
import dev.hueproof.processor.files.ImportRecorder;
import dev.hueproof.processor.files.ImportSearch;
import dev.hueproof.processor.files.ImportSearch.Found;
import dev.hueproof.processor.files.ImportSearch.Tree;
import dev.hueproof.processor.files.RecordedImport;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.text.Quotes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Finds the imported files of one interface, and remembers what was read from them. docs/import.md
 * lists the places.
 */
public final class ImportFinder {
  private final ProcessingEnvironment environment;
  private final List<Path> importPath;
  private final CompiledFiles compiled;
  private final List<ImportRecorder> recorders = new ArrayList<>();
  private boolean readsOriginals;

  /** Takes the folders of {@code -Ahueproof.importPath}. */
  public ImportFinder(ProcessingEnvironment environment, List<Path> importPath) {
    this.environment = environment;
    this.importPath = importPath;
    this.compiled = new CompiledFiles(environment);
  }

  ProcessingEnvironment environment() {
    return environment;
  }

  /** The imports that were found, for the interface's {@link BuildRecord}. */
  public List<RecordedImport> recorded() {
    return recorders.stream().map(ImportRecorder::finish).distinct().toList();
  }

  /** Whether any file was found that someone may edit, and not only a parent's copy of one. */
  public boolean readsOriginals() {
    return readsOriginals;
  }

  /**
   * Throws a {@link BadFileException} that says where it looked.
   *
   * @param declaring the interface that has the annotation
   * @param asking the interface that is being compiled, which is that one or extends it
   */
  TextFile find(String name, TypeElement declaring, TypeElement asking) {
    Optional<RecordedImport> carried =
        importsOfCompiled(declaring).stream()
            .filter(earlier -> earlier.isOwn() && earlier.name().equals(name))
            .findFirst();
    Optional<Found> original =
        carried.isPresent()
            ? carried.get().findAgain(originals(declaring, asking))
            : Optional.of(findOrFail(name, declaring, asking));
    readsOriginals |= original.isPresent();
    Found found = original.orElseGet(() -> carried.orElseThrow().copy());
    ImportRecorder recorder =
        new ImportRecorder(name, packageFolder(declaring), found, declaring.equals(asking));
    recorders.add(recorder);
    return recorder.file();
  }

  private Found findOrFail(String name, TypeElement declaring, TypeElement asking) {
    String folder = packageFolder(declaring);
    ImportSearch search = search(declaring, asking);
    return search
        .find(name, folder)
        .orElseThrow(
            () ->
                new BadFileException(
                    "there is no file "
                        + Quotes.quote(name)
                        + " in "
                        + search.describe(folder)
                        + ". Put it in one of these, or name its folder in -Ahueproof.importPath."));
  }

  /** The names of a compiled interface's imports whose files have changed since. */
  List<String> changedSince(TypeElement parent, TypeElement asking) {
    List<RecordedImport> imports = importsOfCompiled(parent);
    if (imports.isEmpty()) {
      return List.of();
    }
    ImportSearch search = originals(parent, asking);
    return imports.stream()
        .filter(earlier -> earlier.hasChanged(search))
        .map(RecordedImport::name)
        .toList();
  }

  /** Empty for an interface that is read from its source, and for one that 0.1.0 compiled. */
  private List<RecordedImport> importsOfCompiled(TypeElement type) {
    return TypeFile.of(type, environment).isCompiled()
        ? compiled.recordOf(type).map(BuildRecord::imports).orElse(List.of())
        : List.of();
  }

  /**
   * Where the files that a compiled interface carries may still be. A jar's resources cannot have
   * changed, so a resource of the same name that differs is another project's.
   */
  private ImportSearch originals(TypeElement parent, TypeElement asking) {
    boolean inJar = compiled.isInJar(parent);
    return new ImportSearch(
        search(parent, asking).trees().stream()
            .filter(tree -> !inJar || tree.place() != ImportPlace.RESOURCES)
            .toList());
  }

  private ImportSearch search(TypeElement declaring, TypeElement asking) {
    // The source of a compiled parent, if it is here at all, is in the tree of its child.
    Optional<Path> sources = sourceRoot(declaring).or(() -> sourceRoot(asking));
    List<Tree> trees = new ArrayList<>();
    sources.ifPresent(root -> trees.add(ImportSearch.folder(ImportPlace.SOURCE, root)));
    trees.add(
        new Tree(ImportPlace.SOURCE, "the source path", compiled.at(StandardLocation.SOURCE_PATH)));
    // A theme App that imports app.css must not find the app.css that it wrote last time.
    List<String> outputs = compiled.earlierOutputs(declaring);
    for (StandardLocation location :
        List.of(StandardLocation.CLASS_PATH, StandardLocation.CLASS_OUTPUT)) {
      trees.add(
          new Tree(ImportPlace.RESOURCES, "the class path", compiled.at(location))
              .without(outputs));
    }
    importPath.forEach(folder -> trees.add(ImportSearch.folder(ImportPlace.IMPORT_PATH, folder)));
    // Gradle keeps a project's resources off the compiler's class path.
    sources
        .filter(root -> root.endsWith("java"))
        .map(root -> root.resolveSibling("resources"))
        .ifPresent(folder -> trees.add(ImportSearch.folder(ImportPlace.RESOURCES, folder)));
    return new ImportSearch(trees);
  }

  private Optional<Path> sourceRoot(TypeElement type) {
    return TypeFile.of(type, environment).sourceRoot(packageFolder(type));
  }

  private String packageFolder(TypeElement type) {
    return ThemeType.folderOf(
        environment.getElementUtils().getPackageOf(type).getQualifiedName().toString());
  }
}
