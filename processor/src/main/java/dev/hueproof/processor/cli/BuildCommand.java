package dev.hueproof.processor.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.processor.files.BadFileException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = {
      "Compile themes without a build tool.",
      "It needs a JDK. A build with errors writes nothing."
    })
final class BuildCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The .java files of the themes, and of what they extend.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "Where resources, sources and classes go. By default hueproof-out.")
  Path out = Path.of("hueproof-out");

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

  @Option(
      names = "--watch",
      description = "Build again whenever a source or an imported file changes.")
  boolean watch;

  @Override
  public Status run(Terminal terminal) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new Refusal(
          "build needs a Java compiler, and the runtime in "
              + System.getProperty("java.home")
              + " has none. Run it with a JDK, 17 or later.");
    }
    checkPaths();
    return watch ? watch(terminal) : build(new Inputs(), terminal);
  }

  private void checkPaths() {
    for (Path file : files) {
      if (!UserFiles.hasExtension(file, "java")) {
        throw new Refusal(file + " is not a .java file. Name the sources of the themes.");
      }
    }
    for (Path entry : Stream.of(files, classPath, importPath).flatMap(List::stream).toList()) {
      if (!Files.exists(entry)) {
        throw new Refusal("cannot read " + entry + ": there is no such file.");
      }
    }
  }

  /** Ends only when interrupted, whatever becomes of each build. */
  private Status watch(Terminal terminal) {
    while (true) {
      Inputs inputs = new Inputs();
      Status status;
      try {
        status = build(inputs, terminal);
      } catch (Refusal | BadFileException e) {
        status = terminal.refuse(String.valueOf(e.getMessage()));
      }
      terminal.remark("Watching for changes. Ctrl+C stops.");
      try {
        inputs.awaitChange();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return status;
      }
    }
  }

  private Status build(Inputs inputs, Terminal terminal) {
    // A pattern such as *.java may name a file twice, or a module, which is no theme's concern.
    Map<Path, Path> sources = new LinkedHashMap<>();
    files.stream()
        .filter(file -> !file.endsWith("module-info.java"))
        .forEach(file -> sources.putIfAbsent(file.toAbsolutePath().normalize(), file));
    sources.values().forEach(inputs::add);
    classPath.stream().filter(Files::isRegularFile).forEach(inputs::add);
    if (sources.isEmpty()) {
      throw noTheme();
    }
    String folders =
        importPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    Compiled compiled =
        Javac.compile(
            List.copyOf(sources.values()),
            classPath,
            List.of("-Ahueproof.importPath=" + folders),
            inputs);
    List<Path> written = compiled.status() == Status.PASSES ? write(compiled, inputs) : List.of();
    return terminal.reply(
        compiled.status(),
        json -> describe(compiled, written, json),
        () -> show(compiled, written, terminal));
  }

  private List<Path> write(Compiled compiled, Inputs inputs) {
    if (compiled.files().keySet().stream().allMatch(path -> path.endsWith(".class"))) {
      throw noTheme();
    }
    List<Path> targets = compiled.files().keySet().stream().map(out::resolve).toList();
    for (Path target : targets) {
      if (inputs.contains(target)) {
        throw new Refusal(
            target + " is an input of the build, and would be overwritten. Give another --out.");
      }
    }
    compiled.files().forEach((path, bytes) -> UserFiles.replace(out.resolve(path), bytes));
    return targets;
  }

  private Refusal noTheme() {
    return new Refusal(
        "no interface in "
            + (files.size() == 1 ? files.get(0) : "these files")
            + " has @Theme or @Fragment.");
  }

  private static void describe(Compiled compiled, List<Path> written, ObjectNode json) {
    ArrayNode problems = json.putArray("problems");
    for (Compiled.Message each : compiled.messages()) {
      problems
          .addObject()
          .put("severity", each.severity())
          .put("tag", each.tag().map(Tag::id).orElse(null))
          .put("file", each.file())
          .put("line", each.line())
          .put("message", each.text());
    }
    written.stream().map(Path::toString).forEach(json.putArray("files")::add);
  }

  private void show(Compiled compiled, List<Path> written, Terminal terminal) {
    compiled.messages().forEach(each -> terminal.remark(each.toString()));
    if (written.isEmpty()) {
      terminal.remark(Terminal.count(compiled.errors().size(), "error") + ". Nothing was written.");
      return;
    }
    written.stream()
        .filter(file -> !UserFiles.hasExtension(file, "class", "hueproof"))
        .forEach(file -> terminal.line(file.toString()));
    terminal.table(List.of(List.of(Verdicts.mark(true), Cell.plain("Built into " + out + "."))));
  }
}
