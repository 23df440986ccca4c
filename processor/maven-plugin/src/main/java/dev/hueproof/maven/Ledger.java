package dev.hueproof.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What the plugin remembers of a source set from one build to the next. Its file holds paths from
 * the folder of classes, so a project that is copied never touches the files of the original.
 *
 * @param inputs the {@link Fingerprint} of what was last given to the compiler
 * @param outputs the files that Hueproof wrote in the last compile that succeeded
 * @param copies the files among the classes that Maven copied from resources, now or earlier
 */
record Ledger(String inputs, Set<Path> outputs, Set<Path> copies) {
  private static final String OUTPUT = "output ";
  private static final String COPY = "copy ";

  static Ledger read(SourceSet set) throws IOException {
    List<String> lines =
        Files.isRegularFile(set.ledgerFile())
            ? new String(Files.readAllBytes(set.ledgerFile()), StandardCharsets.UTF_8)
                .lines()
                .toList()
            : List.of();
    return new Ledger(
        lines.isEmpty() ? "" : lines.get(0), paths(lines, OUTPUT, set), paths(lines, COPY, set));
  }

  void write(SourceSet set) throws IOException {
    List<String> lines = new ArrayList<>(List.of(inputs));
    new TreeSet<>(outputs).forEach(file -> lines.add(OUTPUT + Folders.name(set.classes(), file)));
    new TreeSet<>(copies).forEach(file -> lines.add(COPY + Folders.name(set.classes(), file)));
    Files.createDirectories(Objects.requireNonNull(set.ledgerFile().getParent()));
    Files.write(set.ledgerFile(), lines);
  }

  private static Set<Path> paths(List<String> lines, String kind, SourceSet set) {
    return lines.stream()
        .filter(line -> line.startsWith(kind))
        .map(line -> set.classes().resolve(line.substring(kind.length())).normalize())
        .collect(Collectors.toSet());
  }
}
