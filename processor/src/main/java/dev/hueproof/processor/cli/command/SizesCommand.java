package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.processor.inspect.PixelSizeCounter;
import dev.hueproof.processor.inspect.PixelSizeCounter.PixelSize;
import dev.hueproof.processor.inspect.SizeMerge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hueproof sizes} counts the px sizes in source files, and proposes which to merge. */
@Command(
    name = "sizes",
    description = {
      "Count px values, and propose which near-duplicates to fuse.",
      "It changes no file."
    },
    exitCodeList = {"0:The sizes were counted.", "2:Bad input."},
    footer = "  hueproof sizes src")
public final class SizesCommand implements Subcommand {
  private static final Set<String> NOT_SOURCES =
      Set.of("node_modules", "target", "build", "dist", "vendor");
  private static final int MOST_PLACES = 3;
  private static final int LONGEST_BAR = 30;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, or folders to search for stylesheets, markup and scripts.")
  List<Path> paths = new ArrayList<>();

  private final PixelSizeCounter census = new PixelSizeCounter();
  private final Set<Path> counted = new HashSet<>();
  private final List<String> skipped = new ArrayList<>();

  @Override
  public ExitStatus run(Terminal terminal) {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        search(path);
      } else {
        count(path);
      }
    }
    if (counted.isEmpty()) {
      throw new BadInputException(
          "found no stylesheet, markup or script to read in "
              + paths.stream().map(Path::toString).collect(Collectors.joining(", "))
              + "."
              + skipped.stream().map(each -> "\n" + each).collect(Collectors.joining()));
    }
    List<PixelSize> sizes = census.sizes();
    List<SizeMerge> fusions = SizeMerge.propose(sizes);
    return terminal.reply(
        ExitStatus.PASSES,
        json -> describe(sizes, fusions, json),
        () -> show(sizes, fusions, terminal));
  }

  /** One file that cannot be read does not spoil the count of the rest. */
  private void search(Path folder) {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.sorted(Comparator.comparing(Path::toString)).toList();
    } catch (IOException e) {
      throw UserFiles.failure("read", folder, e);
    }
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      try {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (!name.startsWith(".") && !NOT_SOURCES.contains(name)) {
            search(entry);
          }
        } else if (PixelSizeCounter.reads(name) && Files.isRegularFile(entry)) {
          count(entry);
        }
      } catch (BadFileException e) {
        skipped.add(e.getMessage());
      }
    }
  }

  private void count(Path file) {
    String text = UserFiles.read(file, DecodedText::readAnyCodePage).text();
    if (counted.add(file.toAbsolutePath().normalize())) {
      census.add(file.normalize().toString(), text);
    }
  }

  private void describe(List<PixelSize> sizes, List<SizeMerge> fusions, ObjectNode json) {
    ArrayNode all = json.put("files", counted.size()).putArray("sizes");
    sizes.forEach(
        size ->
            all.addObject()
                .put("px", size.px())
                .put("uses", size.uses())
                .put("inQueries", size.inQueries()));
    ArrayNode proposed = json.putArray("fusions");
    for (SizeMerge fusion : fusions) {
      ObjectNode each =
          proposed.addObject().put("from", fusion.from().px()).put("into", fusion.into().px());
      fusion.from().places().forEach(each.putArray("places")::add);
    }
    skipped.forEach(json.putArray("skipped")::add);
  }

  private void show(List<PixelSize> sizes, List<SizeMerge> fusions, Terminal terminal) {
    double scale =
        Math.min(
            1, (double) LONGEST_BAR / sizes.stream().mapToInt(PixelSize::uses).max().orElse(1));
    terminal.table(
        sizes.stream()
            .map(
                size ->
                    List.of(
                        Cell.plain(px(size)),
                        Cell.plain(size.uses()),
                        Cell.faint("#".repeat((int) Math.ceil(size.uses() * scale))),
                        Cell.faint(
                            size.inQueries() == 0
                                ? ""
                                : Terminal.count(size.inQueries(), "breakpoint"))))
            .toList());
    if (!fusions.isEmpty()) {
      terminal.line("\nFuse:");
      terminal.table(fusions.stream().map(SizesCommand::row).toList());
    }
    skipped.forEach(each -> terminal.remark("warning: " + each));
    int edits = fusions.stream().mapToInt(fusion -> fusion.from().uses()).sum();
    terminal.line(
        (sizes.isEmpty() ? "" : "\n")
            + Terminal.count(sizes.size(), "size")
            + " in "
            + Terminal.count(counted.size(), "file")
            + (fusions.isEmpty()
                ? "; nothing to fuse."
                : "; "
                    + Terminal.count(edits, "edit")
                    + " would leave "
                    + (sizes.size() - fusions.size())
                    + "."));
  }

  private static List<Cell> row(SizeMerge fusion) {
    List<String> places = fusion.from().places().stream().distinct().toList();
    return List.of(
        Cell.plain(px(fusion.from()) + " (" + fusion.from().uses() + ")"),
        Cell.plain("-> " + px(fusion.into()) + " (" + fusion.into().uses() + ")"),
        Cell.faint(
            places.stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                + (places.size() > MOST_PLACES ? ", ..." : "")));
  }

  private static String px(PixelSize size) {
    return size.px().toPlainString() + "px";
  }
}
