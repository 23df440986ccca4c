package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.uses.files.CheckReport;
import dev.hueproof.processor.uses.files.CheckReport.Fault;
import dev.hueproof.processor.uses.files.CheckedTheme;
import dev.hueproof.processor.uses.files.FileCheck;
import dev.hueproof.processor.uses.files.Sarif;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof check} judges the colours that stylesheets and markup put together. */
@Command(
    name = "check",
    description = {
      "Check how stylesheets, HTML and FXML use a theme's colours.",
      "It needs a JDK, and changes no file that it checks."
    },
    exitCodeList = {
      "0:No error was found.",
      "1:A pair fails, or a variable is undefined.",
      "2:Bad input, a theme that does not compile, or no file to check."
    },
    footer = "  hueproof check --theme src/main/java/Look.java src")
public final class CheckCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "The .css, .html and .fxml files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--theme",
      required = true,
      paramLabel = "FILE",
      description =
          "The theme's .java file. Repeat it for sources that lie in another source folder.")
  List<Path> sources = new ArrayList<>();

  @Mixin SourceOptions search = new SourceOptions();

  @Mixin SarifOption sarif = new SarifOption();

  @Option(names = "--unjudged", description = "List the places that could not be judged.")
  boolean listsUnjudged;

  @Override
  public ExitStatus run(Terminal terminal) {
    sarif.checkFile();
    FileWatcher inputs = new FileWatcher();
    CheckReport report = FileCheck.run(compileTheme(inputs), paths, file -> true, inputs::contains);
    if (report.files() == 0) {
      throw new BadInputException(
          "there is no .css, .html or .fxml file in "
              + (paths.size() == 1 ? paths.get(0) : "these folders")
              + ".");
    }
    sarif.write(() -> Sarif.write(report, Path.of("")));
    return terminal.reply(
        ExitStatus.of(report.faults().isEmpty()),
        json -> describe(report, json),
        () -> show(report, terminal));
  }

  private CheckedTheme compileTheme(FileWatcher inputs) {
    Path first = sources.get(0);
    Map<String, String> stylesheets = new TreeMap<>();
    Map<String, String> themes = new TreeMap<>();
    search
        .compile("check", sources, inputs)
        .forEach(
            (path, bytes) -> {
              if (path.endsWith(".css")) {
                stylesheets.put(path, new String(bytes, StandardCharsets.UTF_8));
              } else if (path.matches("(.*/)?[^./]+\\.hueproof")) {
                themes.put(
                    path.replaceAll(".*/|\\.hueproof", ""),
                    new String(bytes, StandardCharsets.UTF_8));
              }
            });
    String name = String.valueOf(first.getFileName()).replaceFirst("\\.[^.]*$", "");
    String stored = themes.size() == 1 ? themes.values().iterator().next() : themes.get(name);
    if (stored == null) {
      throw new BadInputException(
          themes.isEmpty()
              ? "no interface in " + first + " has @Theme."
              : "there are several themes: "
                  + String.join(", ", themes.keySet())
                  + ". Give the file of the one to check with first.");
    }
    return new CheckedTheme(stored, stylesheets);
  }

  private static void describe(CheckReport report, ObjectNode json) {
    json.put("files", report.files()).put("judged", report.judged());
    ArrayNode findings = json.putArray("findings");
    report.faults().forEach(fault -> describe(fault, findings.addObject()));
    ArrayNode silenced = json.putArray("silenced");
    report
        .silenced()
        .forEach(each -> describe(each.fault(), silenced.addObject().put("reason", each.reason())));
    ArrayNode unjudged = json.putArray("unjudged");
    report
        .unjudged()
        .forEach(
            each ->
                unjudged
                    .addObject()
                    .put("file", each.file())
                    .put("line", each.line())
                    .put("reason", each.reason()));
  }

  private static void describe(Fault fault, ObjectNode json) {
    json.put("kind", fault.kind().id())
        .put("file", fault.file())
        .put("line", fault.line())
        .put("message", fault.message());
    fault
        .pair()
        .ifPresent(
            pair ->
                json.put("mode", pair.mode())
                    .put("ratio", VerdictFormat.cut(pair.ratio()))
                    .put("requiredRatio", pair.floor().ratio()));
  }

  private void show(CheckReport report, Terminal terminal) {
    report.faults().forEach(fault -> terminal.line(fault.toString()));
    if (listsUnjudged) {
      report.unjudged().forEach(place -> terminal.line(place.toString()));
    }
    terminal.line(report.summary());
  }
}
