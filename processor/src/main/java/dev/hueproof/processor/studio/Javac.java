package dev.hueproof.processor.studio;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.hueproof.processor.HueproofProcessor;
import dev.hueproof.processor.OwnClassPath;
import dev.hueproof.processor.imports.ImportRequest;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler in memory, with Hueproof and the file's own source tree in reach. */
final class Javac {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^\\s;]+)\\s*;");
  private static final URI STARTER = URI.create("memory:/Starter.java");

  /**
   * An error as the compiler gives it.
   *
   * @param place the file's name and, if it is known, the line
   */
  record CompileError(String place, String message) {}

  /**
   * What came of a compile.
   *
   * @param inputs the files on disk whose change would change it
   */
  record Result(List<Document> documents, List<CompileError> errors, Set<Path> inputs) {}

  private Javac() {}

  /** Reads the theme of a text that is known to compile. */
  static Document read(String text) {
    return run(Optional.empty(), text, false).documents().get(0);
  }

  /** Compiles a text in the place of a file, as a build would. */
  static Result compile(Optional<Path> file, String text) {
    return run(file, text, true);
  }

  private static Result run(Optional<Path> file, String text, boolean build) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<Path> roots = file.map(path -> sourceRoot(path, text)).stream().toList();
    List<Path> importPath =
        roots.stream()
            .flatMap(root -> Stream.of(root, root.resolveSibling("resources")))
            .filter(Files::isDirectory)
            .toList();
    List<String> options = new ArrayList<>(List.of("-implicit:none", "-Xprefer:source"));
    options.add(build ? "-Ahueproof.importPath=" + join(importPath) : "-proc:only");
    DocumentReader reader = new DocumentReader(file, text, importPath);
    Set<Path> sources = new TreeSet<>();
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, OwnClassPath.entries());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, roots);
      JavaFileObject source = MemoryFiles.source(file.map(Path::toUri).orElse(STARTER), text);
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  new MemoryFiles(disk),
                  diagnostics,
                  options,
                  null,
                  List.of(source));
      task.setLocale(Locale.ROOT);
      task.setProcessors(
          build ? List.<Processor>of(reader, new HueproofProcessor()) : List.<Processor>of(reader));
      task.addTaskListener(collecting(sources));
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<CompileError> errors =
        diagnostics.getDiagnostics().stream()
            .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
            .map(Javac::error)
            .toList();
    for (Document document : reader.documents()) {
      for (ImportRequest request : document.theme().imports()) {
        // The path is relative to whichever of these it was found in.
        Stream.concat(importPath.stream(), file.map(Path::getParent).stream())
            .forEach(root -> sources.add(root.resolve(request.file().path())));
      }
    }
    return new Result(reader.documents(), errors, sources);
  }

  private static TaskListener collecting(Set<Path> sources) {
    return new TaskListener() {
      @Override
      public void started(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.PARSE
            && "file".equals(event.getSourceFile().toUri().getScheme())) {
          sources.add(Path.of(event.getSourceFile().toUri()));
        }
      }
    };
  }

  private static CompileError error(Diagnostic<? extends JavaFileObject> diagnostic) {
    String path = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
    String line = diagnostic.getLineNumber() > 0 ? ":" + diagnostic.getLineNumber() : "";
    return new CompileError(
        path.replaceFirst(".*[/\\\\]", "") + line, diagnostic.getMessage(Locale.ROOT));
  }

  /** The top of the file's source tree, if its folders follow its package; else its own folder. */
  private static Path sourceRoot(Path file, String text) {
    Path folder = Objects.requireNonNull(file.getParent());
    Matcher declared = PACKAGE.matcher(text);
    Path root = folder;
    String[] segments = declared.find() ? declared.group(1).split("\\.", -1) : new String[0];
    for (int i = segments.length - 1; i >= 0; i--) {
      if (!segments[i].equals(String.valueOf(root.getFileName()))) {
        return folder;
      }
      root = Objects.requireNonNull(root.getParent());
    }
    return root;
  }

  private static String join(List<Path> folders) {
    return folders.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
