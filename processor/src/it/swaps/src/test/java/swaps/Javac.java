package swaps;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles swaps against their example. It checks uses if Hueproof's processor is in this JVM. */
final class Javac {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files =
      compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
  private final String classPath;

  Javac(Path example) {
    classPath = example + File.pathSeparator + System.getProperty("java.class.path");
  }

  /** Compiles the folder's sources, if it has any, into that folder. Returns javac's messages. */
  List<String> compile(Path folder) throws IOException {
    List<Path> sources;
    try (Stream<Path> all = Files.list(folder)) {
      sources = all.filter(file -> file.toString().endsWith(".java")).toList();
    }
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    if (!sources.isEmpty()) {
      List<String> options = List.of("-cp", classPath, "-d", folder.toString());
      compiler
          .getTask(null, files, messages, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    return messages.getDiagnostics().stream().map(each -> each.getMessage(Locale.ROOT)).toList();
  }
}
