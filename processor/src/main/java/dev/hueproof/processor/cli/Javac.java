package dev.hueproof.processor.cli;

import dev.hueproof.processor.HueproofProcessor;
import dev.hueproof.processor.OwnClassPath;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.ImportLog;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler with the processor. It cannot even be loaded on every JRE. */
final class Javac {
  private Javac() {}

  /** Notes in {@code inputs} each file that an import looks for. */
  static Compiled compile(
      List<Path> sources, List<Path> classPath, List<String> options, Inputs inputs) {
    List<JavaFileObject> units = sources.stream().<JavaFileObject>map(Source::new).toList();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      Stream<Path> own = OwnClassPath.entries().stream();
      disk.setLocationFromPaths(
          StandardLocation.CLASS_PATH, Stream.concat(own, classPath.stream()).toList());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      HeldFiles held = new HeldFiles(disk, inputs);
      StringWriter crash = new StringWriter();
      JavaCompiler.CompilationTask task =
          compiler.getTask(crash, held, diagnostics, options, null, units);
      task.setProcessors(List.of(new HueproofProcessor()));
      boolean succeeded = ImportLog.during(task::call, inputs::add);
      Compiled compiled =
          new Compiled(
              diagnostics.getDiagnostics().stream()
                  .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
                  .map(Javac::message)
                  .toList(),
              held.contents());
      if (!succeeded && compiled.errors().isEmpty()) {
        throw new Refusal(
            "the compiler gave up: "
                + crash.toString().strip().lines().findFirst().orElse("it gave no reason."));
      }
      return compiled;
    } catch (IOException e) {
      throw new Refusal("cannot read the class path: " + e.getMessage());
    }
  }

  private static Compiled.Message message(Diagnostic<? extends JavaFileObject> diagnostic) {
    return new Compiled.Message(
        diagnostic.getKind() == Diagnostic.Kind.ERROR,
        diagnostic.getSource() == null ? "" : diagnostic.getSource().getName(),
        Math.max(0, diagnostic.getLineNumber()),
        diagnostic.getMessage(Locale.ROOT).replaceAll("\\R *", "\n"));
  }

  /** Decoded here, because javac refuses a byte-order mark and UTF-16. */
  private static final class Source extends SimpleJavaFileObject {
    private final String name;
    private final String text;

    Source(Path file) {
      // Imports are sought beside a source whose address ends in .java, in lower case.
      super(
          URI.create(
              file.toAbsolutePath()
                  .normalize()
                  .toUri()
                  .toString()
                  .replaceFirst("(?i)\\.java$", ".java")),
          Kind.SOURCE);
      this.name = file.toString();
      this.text = UserFiles.read(file, DecodedText::read).text();
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
