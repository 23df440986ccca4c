package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** A folder in the usual layout, of which javac compiles some files at a time into {@code out}. */
final class Project {
  private final Path folder;
  private final List<String> classPath = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private UnaryOperator<Processor> wrapper = UnaryOperator.identity();

  Project(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(out());
    classPath.addAll(List.of(out().toString(), System.getProperty("java.class.path")));
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Path out() {
    return path("out");
  }

  Project write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
    return this;
  }

  /** Writes a type, given as {@code package.Name}. */
  Project source(String type, String body) throws IOException {
    return write(
        sourceOf(type),
        "package %s; import dev.hueproof.annotation.*; import dev.hueproof.color.*; %s"
            .formatted(type.substring(0, type.lastIndexOf('.')), body));
  }

  Project using(Path library) {
    classPath.add(library.toString());
    return this;
  }

  Project option(String option) {
    options.add(option);
    return this;
  }

  Project wrappedBy(UnaryOperator<Processor> tool) {
    wrapper = tool;
    return this;
  }

  /** Each message, after its kind. */
  List<String> messages(String... types) throws IOException {
    JavaCompiler javac = javax.tools.ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-d", out().toString(), "-cp", String.join(File.pathSeparator, classPath)));
    // The class output has the generated sources, which javac would otherwise compile again.
    all.addAll(List.of("-sourcepath", ""));
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<Path> sources = Stream.of(types).map(type -> path(sourceOf(type))).toList();
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, files, messages, all, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(wrapper.apply(new HueproofProcessor())));
      task.call();
    }
    return messages.getDiagnostics().stream()
        .map(each -> each.getKind() + " " + each.getMessage(Locale.ROOT))
        .toList();
  }

  Project compile(String... types) throws IOException {
    assertThat(messages(types)).isEmpty();
    return this;
  }

  Path jar() {
    String jar = path("lib.jar").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar, "-C", out().toString(), ".");
    return Path.of(jar);
  }

  /** The text of each generated file, by its path. */
  Map<String, String> generated() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(out())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        if (!file.toString().endsWith(".class")) {
          files.put(out().relativize(file).toString().replace('\\', '/'), Files.readString(file));
        }
      }
    }
    return files;
  }

  private static String sourceOf(String type) {
    return "src/main/java/" + type.replace('.', '/') + ".java";
  }
}
