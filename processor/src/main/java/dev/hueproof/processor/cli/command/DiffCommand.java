package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.SourceTree;
import dev.hueproof.processor.diff.BuildDiff;
import dev.hueproof.processor.diff.BuildFiles;
import dev.hueproof.processor.diff.ShippedThemeReader;
import dev.hueproof.processor.diff.ThemeDiff;
import dev.hueproof.processor.files.UserFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof diff} compares two builds of the same themes. */
@Command(
    name = "diff",
    description = {
      "Compare the tokens and the contrast of two builds.",
      "A build is read as it was shipped. Sources are compiled first, which needs a JDK."
    },
    exitCodeList = {
      "0:The builds were compared.",
      "1:Something was removed, under --fail-on-removed.",
      "2:Bad input, or sources that do not compile."
    },
    footer = "  hueproof diff acme-1.0.jar target/classes --fail-on-removed")
public final class DiffCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A jar, an output folder, or a theme's .java file or source folder.")
  Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "Any of the same.")
  Path after = Path.of("");

  @Option(names = "--markdown", description = "Write Markdown, for a pull request.")
  boolean markdown;

  @Option(names = "--all", description = "List every change, however many there are.")
  boolean listsAll;

  @Option(
      names = "--fail-on-removed",
      description =
          "Exit with 1 if a token, CSS name, mode, variation, stylesheet or theme is gone.")
  boolean failsOnRemoved;

  @Mixin SourceOptions search = new SourceOptions();

  @Override
  public ExitStatus run(Terminal terminal) {
    SourceOptions.requireExisting(List.of(before, after));
    List<ThemeDiff> themes = BuildDiff.between(read(before), read(after));
    boolean fails = failsOnRemoved && themes.stream().anyMatch(ThemeDiff::removesName);
    return terminal.reply(
        ExitStatus.of(!fails),
        json -> DiffJson.describe(themes, json),
        () -> {
          DiffLayout layout = markdown ? new DiffMarkdown(terminal) : new DiffText(terminal);
          new DiffReport(layout, listsAll).show(themes);
          if (fails) {
            terminal.remark(
                "Failed under --fail-on-removed: a name that programs may use is gone.");
          }
        });
  }

  private BuildDiff.Side read(Path path) {
    boolean isFolder = Files.isDirectory(path);
    boolean isSource = isFolder ? holdsSources(path) : UserFiles.hasExtension(path, "java");
    BuildFiles files =
        isSource ? compile(path) : isFolder ? BuildFiles.inFolder(path) : BuildFiles.inJar(path);
    return new BuildDiff.Side(ShippedThemeReader.readAll(files), isSource && !isFolder);
  }

  /** A project's folder stands for its sources, because the output in it may be stale. */
  private static boolean holdsSources(Path folder) {
    SourceTree tree = SourceTree.of(folder);
    Optional<Path> source = tree.firstTheme();
    Optional<Path> stored =
        tree.files().stream()
            .filter(file -> ShippedThemeReader.isStoredTheme(String.valueOf(file.getFileName())))
            .findFirst();
    if (source.isPresent() && stored.isPresent()) {
      throw new BadInputException(
          folder
              + " holds both a theme's source ("
              + source.get()
              + ") and a build ("
              + stored.get()
              + "). Name a file or a folder with only one of them.");
    }
    return source.isPresent();
  }

  private BuildFiles compile(Path sources) {
    return BuildFiles.inMemory(
        sources, search.compile("diff", List.of(sources), new FileWatcher()));
  }
}
