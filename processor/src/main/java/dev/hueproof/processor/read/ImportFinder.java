package dev.hueproof.processor.read;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.text.Quotes;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Finds an imported file: beside the source, then on the class path, then on the import path. */
public record ImportFinder(ProcessingEnvironment environment, List<Path> importPath) {
  private record Place(String description, ImportRoot root, String folder) {}

  /** Throws a {@link BadFileException} that says where it looked. */
  TextFile find(String name, Element declaring) {
    String folder =
        ThemeType.folderOf(
            environment.getElementUtils().getPackageOf(declaring).getQualifiedName().toString());
    List<Place> places = new ArrayList<>();
    sourceFolder(declaring).ifPresent(beside -> places.add(besideSource(beside, folder)));
    for (StandardLocation location :
        List.of(
            StandardLocation.SOURCE_PATH,
            StandardLocation.CLASS_PATH,
            StandardLocation.CLASS_OUTPUT)) {
      String where =
          location == StandardLocation.SOURCE_PATH ? "the source path" : "the class path";
      ImportRoot root = path -> resource(location, path);
      places.add(new Place(where + " at /" + folder, root, folder));
      places.add(new Place(where + " at /", root, ""));
    }
    importPath.forEach(path -> places.add(new Place(path.toString(), ImportRoot.of(path), "")));
    for (Place place : places) {
      for (String path : paths(name.replaceFirst("^/", ""))) {
        Optional<TextFile> found = TextFile.find(place.root, place.folder, path);
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    throw new BadFileException(
        "there is no file "
            + Quotes.quote(name)
            + " in "
            + String.join(", ", places.stream().map(Place::description).distinct().toList())
            + ". Put it in one of these, or name its folder in -Ahueproof.importPath.");
  }

  /** A name without a known extension may be a folder that Tokens Studio exported. */
  private static List<String> paths(String name) {
    return name.isEmpty() || name.matches("(?is).*\\.(json[5c]?|css|properties)")
        ? List.of(name)
        : Stream.concat(
                TextFile.FOLDER_INDEXES.stream().map(index -> name + "/" + index), Stream.of(name))
            .toList();
  }

  /** If the folders match the package, references may reach the whole source tree. */
  private static Place besideSource(Path beside, String folder) {
    if (folder.isEmpty() || !beside.endsWith(folder)) {
      return new Place(beside.toString(), ImportRoot.of(beside), "");
    }
    return new Place(
        beside.toString(),
        ImportRoot.of(beside.resolve("../".repeat(Path.of(folder).getNameCount())).normalize()),
        folder);
  }

  private Optional<InputStream> resource(StandardLocation location, String path) {
    try {
      return Optional.of(environment.getFiler().getResource(location, "", path).openInputStream());
    } catch (IOException | RuntimeException absent) {
      // Compilers differ in what they throw for a file or a location that they do not have.
      return Optional.empty();
    }
  }

  private Optional<Path> sourceFolder(Element element) {
    return sourceFile(element)
        .filter(uri -> "file".equals(uri.getScheme()) && uri.toString().endsWith(".java"))
        .map(uri -> Path.of(uri).toAbsolutePath().normalize().getParent());
  }

  /**
   * Finds an element's source file. Java 18 has a standard method for that. Earlier versions need
   * javac's own API, which Gradle hides.
   */
  private Optional<URI> sourceFile(Element element) {
    try {
      Object file =
          Elements.class
              .getMethod("getFileObjectOf", Element.class)
              .invoke(environment.getElementUtils(), element);
      return Optional.ofNullable((FileObject) file).map(FileObject::toUri);
    } catch (ReflectiveOperationException beforeJava18) {
      try {
        TreePath path = Trees.instance(environment).getPath(element);
        return Optional.ofNullable(path)
            .map(found -> found.getCompilationUnit().getSourceFile().toUri());
      } catch (IllegalArgumentException | LinkageError notJavac) {
        return Optional.empty();
      }
    }
  }
}
