package dev.hueproof.processor.read;

import com.sun.source.util.TreePath;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;

/**
 * The file that the compiler read a type from.
 *
 * @param isCompiled whether that is known to be a class file
 * @param folder that of its source, if this is on disk
 */
record TypeFile(boolean isCompiled, Optional<Path> folder) {
  private static final TypeFile COMPILED = new TypeFile(true, Optional.empty());
  private static final TypeFile UNKNOWN = new TypeFile(false, Optional.empty());

  static TypeFile of(Element type, ProcessingEnvironment environment) {
    try {
      TreePath path = JavacEnvironment.trees(environment).getPath(type);
      return path == null ? COMPILED : source(path.getCompilationUnit().getSourceFile().toUri());
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return fromEcj(type).or(() -> fromJava18(type, environment)).orElse(UNKNOWN);
    }
  }

  private static Optional<TypeFile> fromEcj(Element type) {
    try {
      return Optional.ofNullable((String) type.getClass().getMethod("getFileName").invoke(type))
          .map(name -> name.endsWith(".java") ? source(new File(name).toURI()) : COMPILED);
    } catch (ReflectiveOperationException notEcj) {
      return Optional.empty();
    }
  }

  private static Optional<TypeFile> fromJava18(Element type, ProcessingEnvironment environment) {
    try {
      Object found =
          Elements.class
              .getMethod("getFileObjectOf", Element.class)
              .invoke(environment.getElementUtils(), type);
      return Optional.ofNullable((JavaFileObject) found)
          .map(
              file ->
                  file.getKind() == JavaFileObject.Kind.CLASS ? COMPILED : source(file.toUri()));
    } catch (ReflectiveOperationException beforeJava18) {
      return Optional.empty();
    }
  }

  private static TypeFile source(URI file) {
    return "file".equals(file.getScheme())
        ? new TypeFile(false, Optional.ofNullable(Path.of(file).normalize().getParent()))
        : UNKNOWN;
  }

  /** The top of the source tree if its folders match the package, or else the file's folder. */
  Optional<Path> sourceRoot(String packageFolder) {
    return folder.map(
        beside ->
            packageFolder.isEmpty() || !beside.endsWith(packageFolder)
                ? beside
                : beside.resolve("../".repeat(Path.of(packageFolder).getNameCount())).normalize());
  }
}
