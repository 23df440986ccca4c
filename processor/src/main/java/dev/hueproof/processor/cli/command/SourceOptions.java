package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.compile.CompileResult;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.ThemeSources;
import dev.hueproof.processor.files.UserFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of the commands that compile themes, and the one way in which they find sources. */
final class SourceOptions {
  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "A jar or a folder of classes that the themes use. Repeatable.")
  List<Path> classPath = new ArrayList<>();

  @Option(
      names = "--import-path",
      paramLabel = "DIR",
      description = "One more folder to search for imported files. Repeatable.")
  List<Path> importPath = new ArrayList<>();

  /** Refuses what no edit of the sources could mend. */
  void check(String command, List<Path> sources) {
    requireCompiler(command);
    for (Path file : sources) {
      if (!Files.isDirectory(file) && !UserFiles.hasExtension(file, "java")) {
        throw new BadInputException(
            file + " is not a .java file. Name the sources of the themes, or their folder.");
      }
    }
    Stream.of(sources, classPath, importPath).forEach(SourceOptions::requireExisting);
  }

  static void requireExisting(List<Path> paths) {
    for (Path entry : paths) {
      if (!Files.exists(entry)) {
        throw new BadInputException("cannot read " + entry + ": there is no such file.");
      }
    }
  }

  ThemeSources find(List<Path> sources, FileWatcher watcher) {
    return new ThemeSources(sources, classPath, importPath, watcher);
  }

  /** The generated files, for a command that can do nothing with a theme that has errors. */
  Map<String, byte[]> compile(String command, List<Path> sources, FileWatcher inputs) {
    check(command, sources);
    CompileResult compiled = find(sources, inputs).compile();
    if (!compiled.errors().isEmpty()) {
      throw new BadInputException(
          "the theme does not compile. "
              + compiled.errors().get(0).toString().replaceAll("\\R *", " "));
    }
    return compiled.files();
  }

  private static void requireCompiler(String command) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInputException(
          command
              + " needs a Java compiler, and the runtime in "
              + System.getProperty("java.home")
              + " has none. Run it with a JDK, 17 or later.");
    }
  }
}
