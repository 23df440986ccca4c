package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.compile.CompileMessage;
import dev.hueproof.processor.compile.CompileResult;
import dev.hueproof.processor.compile.CompilerException;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.ThemeSources;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.UserFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof build} compiles themes, once or after each change. */
@Command(
    name = "build",
    description = {
      "Compile themes without a build tool.",
      "It needs a JDK. A build with errors writes nothing."
    },
    exitCodeList = {
      "0:The themes were built.",
      "1:Contrast fails, and there is no other error.",
      "2:Bad input, or any other error in a theme."
    },
    footer = "  hueproof build src/main/java --out hueproof-out")
public final class BuildCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "The .java files of the themes, or folders to search. What they extend is found.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "Where resources, sources and classes go. By default hueproof-out.")
  Path out = Path.of("hueproof-out");

  @Mixin SourceOptions search = new SourceOptions();

  @Option(
      names = "--watch",
      description = "Build again whenever a source or an imported file changes.")
  boolean watch;

  @Override
  public ExitStatus run(Terminal terminal) {
    search.check("build", files);
    return watch ? watch(terminal) : build(new FileWatcher(), terminal);
  }

  /** Builds after each change until the thread is interrupted. A failed build does not stop it. */
  private ExitStatus watch(Terminal terminal) {
    while (true) {
      FileWatcher inputs = new FileWatcher();
      ExitStatus status;
      try {
        status = build(inputs, terminal);
      } catch (BadInputException | BadFileException | CompilerException e) {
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

  private ExitStatus build(FileWatcher inputs, Terminal terminal) {
    CompileResult compiled = search.find(files, inputs).compileWithParents();
    List<Path> written = compiled.errors().isEmpty() ? write(compiled, inputs) : List.of();
    return terminal.reply(
        statusOf(compiled),
        json -> describe(compiled, written, json),
        () -> show(compiled, written, terminal));
  }

  private static ExitStatus statusOf(CompileResult compiled) {
    boolean onlyContrast =
        compiled.errors().stream().allMatch(error -> error.tag().equals(Optional.of(Tag.CONTRAST)));
    return onlyContrast ? ExitStatus.of(compiled.errors().isEmpty()) : ExitStatus.BAD_INPUT;
  }

  private List<Path> write(CompileResult compiled, FileWatcher inputs) {
    if (compiled.files().keySet().stream().allMatch(path -> path.endsWith(".class"))) {
      throw ThemeSources.noTheme(files);
    }
    List<Path> targets = compiled.files().keySet().stream().map(out::resolve).toList();
    for (Path target : targets) {
      if (inputs.contains(target)) {
        throw new BadInputException(
            target + " is an input of the build, and would be overwritten. Give another --out.");
      }
    }
    compiled.files().forEach((path, bytes) -> UserFiles.replace(out.resolve(path), bytes));
    return targets;
  }

  private static void describe(CompileResult compiled, List<Path> written, ObjectNode json) {
    ArrayNode problems = json.putArray("problems");
    for (CompileMessage each : compiled.messages()) {
      problems
          .addObject()
          .put("severity", each.severity())
          .put("tag", each.tag().map(Tag::id).orElse(null))
          .put("file", each.file())
          .put("line", each.line())
          .put("message", each.unindentedText());
    }
    written.stream().map(Path::toString).forEach(json.putArray("files")::add);
  }

  private void show(CompileResult compiled, List<Path> written, Terminal terminal) {
    compiled.messages().forEach(each -> terminal.remark(each.toString()));
    if (written.isEmpty()) {
      terminal.remark(Terminal.count(compiled.errors().size(), "error") + ". Nothing was written.");
      return;
    }
    written.stream()
        .filter(file -> !UserFiles.hasExtension(file, "class", "hueproof", "hueproof-build"))
        .forEach(file -> terminal.line(file.toString()));
    terminal.table(
        List.of(List.of(VerdictFormat.mark(true), Cell.plain("Built into " + out + "."))));
  }
}
