package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.audit.AuditFindings;
import dev.hueproof.processor.audit.AuditFindings.CheckedPair;
import dev.hueproof.processor.audit.AuditInput;
import dev.hueproof.processor.audit.FoundPair;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.processor.starter.GamutPins;
import dev.hueproof.processor.starter.ImportLocation;
import dev.hueproof.processor.starter.PinnedTheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Says what {@code init --from} wrote, and what to do next. */
record InitReport(
    Path file,
    AuditFindings findings,
    List<PinnedTheme> themes,
    ImportLocation location,
    Criterion criterion) {
  void show(Terminal terminal) {
    terminal.line(
        "Wrote %s: %s pinned in %s, of which %s will fail to compile."
            .formatted(
                file,
                Terminal.count(distinct(findings.pairs(), true), "pair"),
                Terminal.count(modes().size(), "mode"),
                distinct(findings.failures(), true)));
    if (themes.size() > 1) {
      terminal.line(
          "It has "
              + Terminal.count(themes.size() - 1L, "nested theme")
              + ", as one theme cannot hold all these modes and pairs.");
    }
    for (PinnedTheme theme : themes) {
      for (String pair : GamutPins.of(theme, criterion).stricter()) {
        terminal.line(
            pair + " will fail too: it passes only as browsers clip a colour outside sRGB.");
      }
    }
    long unpinned = distinct(findings.pairs(), false);
    if (unpinned > 0) {
      terminal.line(
          "Not pinned: %s (%s failing) that components' rules set. Only hueproof audit checks those."
              .formatted(Terminal.count(unpinned, "pair"), distinct(findings.failures(), false)));
    }
    if (!findings.gaps().isEmpty()) {
      terminal.line(
          "Not checked: "
              + Terminal.count(findings.gaps().size(), "value")
              + ", which hueproof audit lists.");
    }
    String build = "hueproof build " + file;
    if (location.kind() != ImportLocation.Kind.IMPORT_PATH) {
      terminal.line("Compile it with your project, or with: " + build);
      return;
    }
    terminal.line(
        """

        The imported files lie outside the source folders, so give the compiler their folder:
          Maven, in the configuration of maven-compiler-plugin:
            <compilerArgs><arg>-Ahueproof.importPath=%s</arg></compilerArgs>
          Gradle, in tasks.compileJava:
            options.compilerArgs.add("-Ahueproof.importPath=${file("%s")}")
        Or compile it with: %s --import-path %s"""
            .formatted(
                Path.of(folder()).isAbsolute()
                    ? folder()
                    : ("${project.basedir}/" + folder()).replaceFirst("/\\.$", ""),
                folder(),
                build,
                folder()));
  }

  void describe(ObjectNode json) {
    json.put("file", file.toString())
        .put("pairs", distinct(findings.pairs(), true))
        .put("failing", distinct(findings.failures(), true))
        .put("unpinned", distinct(findings.pairs(), false))
        .put("importPath", location.kind() == ImportLocation.Kind.IMPORT_PATH ? folder() : null);
    modes().forEach(json.putArray("modes")::add);
  }

  private List<String> modes() {
    return themes.stream()
        .flatMap(theme -> theme.modes().stream())
        .map(AuditFindings.AuditedMode::name)
        .distinct()
        .toList();
  }

  /** The imports' folder, from the working folder if it lies in or beside that. */
  private String folder() {
    Path here = Path.of("").toAbsolutePath();
    Path base = location.base();
    boolean isNear = base.startsWith(Objects.requireNonNullElse(here.getParent(), here));
    return base.equals(here) ? "." : AuditInput.spell(isNear ? here.relativize(base) : base);
  }

  private static long distinct(List<CheckedPair> pairs, boolean pinned) {
    return pairs.stream()
        .map(CheckedPair::pair)
        .filter(pair -> pair.isOfTokens() == pinned)
        .map(FoundPair::key)
        .distinct()
        .count();
  }
}
