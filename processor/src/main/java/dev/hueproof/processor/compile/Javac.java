package dev.hueproof.processor.compile;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.hueproof.processor.HueproofProcessor;
import dev.hueproof.processor.files.ImportLog;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

/**
 * Runs the JDK's compiler and keeps its output in memory. This class cannot be loaded without the
 * module {@code jdk.compiler}, so check for that module before using it.
 *
 * @param classPath what the sources use, besides Hueproof's annotations and runtime
 * @param sourcePath where to look for other sources that they use; those get no class files
 * @param importPath more folders to search for imported token files
 */
public record Javac(List<Path> classPath, List<Path> sourcePath, List<Path> importPath) {
  /**
   * Compiles the sources with Hueproof's processor, as a build would.
   *
   * @param watcher is given the jars, the sources on the source path, and the imported files
   * @param observers processors to run before Hueproof's, which must claim no annotation
   * @throws CompilerException if the compiler fails without reporting an error
   */
  public CompileResult build(
      List<SourceText> sources, FileWatcher watcher, Processor... observers) {
    String folders =
        importPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<Processor> processors =
        Stream.concat(Stream.of(observers), Stream.of(new HueproofProcessor())).toList();
    return run(sources, watcher, processors, "-Ahueproof.importPath=" + folders);
  }

  /** Only shows the sources to a processor, which is much quicker than a build. */
  public CompileResult analyze(List<SourceText> sources, Processor processor) {
    return run(sources, new FileWatcher(), List.of(processor), "-proc:only");
  }

  private CompileResult run(
      List<SourceText> sources, FileWatcher watcher, List<Processor> processors, String option) {
    classPath.stream().filter(Files::isRegularFile).forEach(watcher::add);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      disk.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(OwnClassPath.entries().stream(), classPath.stream()).toList());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, sourcePath);
      MemoryFileManager memory = new MemoryFileManager(disk, watcher);
      StringWriter crashReport = new StringWriter();
      List<String> options = List.of("-implicit:none", "-Xprefer:source", option);
      List<SourceFileObject> units = sources.stream().map(SourceFileObject::new).toList();
      JavacTask task =
          (JavacTask) compiler.getTask(crashReport, memory, diagnostics, options, null, units);
      task.setLocale(Locale.ROOT);
      task.setProcessors(processors);
      task.addTaskListener(watchingParsedFiles(watcher));
      boolean succeeded = ImportLog.during(task::call, watcher::add);
      CompileResult result = new CompileResult(messages(diagnostics), memory.contents());
      if (!succeeded && result.errors().isEmpty()) {
        throw new CompilerException(
            "the compiler gave up: "
                + crashReport.toString().strip().lines().findFirst().orElse("it gave no reason."));
      }
      return result;
    } catch (IOException e) {
      throw new CompilerException("cannot read the class path: " + e.getMessage());
    }
  }

  private static TaskListener watchingParsedFiles(FileWatcher watcher) {
    return new TaskListener() {
      @Override
      public void started(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.PARSE
            && "file".equals(event.getSourceFile().toUri().getScheme())) {
          watcher.add(Path.of(event.getSourceFile().toUri()));
        }
      }
    };
  }

  private static List<CompileMessage> messages(DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream()
        .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
        .map(
            each ->
                new CompileMessage(
                    each.getKind() == Diagnostic.Kind.ERROR,
                    each.getSource() == null ? "" : each.getSource().getName(),
                    Math.max(0, each.getLineNumber()),
                    each.getPosition(),
                    each.getMessage(Locale.ROOT)))
        .toList();
  }
}
