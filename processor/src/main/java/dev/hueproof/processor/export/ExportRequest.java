package dev.hueproof.processor.export;

import dev.hueproof.annotation.Format;
import dev.hueproof.format.FormatException;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.text.Quotes;
import dev.hueproof.theme.ProvenTheme;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Adds what one {@code @Export} asks for to a theme's files. */
final class ExportRequest {
  /** A part of a path that the compiler and every file system accept. It cannot be "..". */
  private static final Pattern SEGMENT = Pattern.compile("[\\p{L}\\p{M}\\p{N}._+@-]+(?<!\\.)");

  /** Such a file could replace a class, or the source that a theme reads at run time. */
  private static final Pattern COMPILERS_OWN = Pattern.compile(".*\\.(class|java|hueproof)");

  private final ThemeSource source;
  private final SolvedTheme theme;
  private final List<OutputFile> files;
  private final Consumer<Finding> findings;

  ExportRequest(
      ThemeSource source, SolvedTheme theme, List<OutputFile> files, Consumer<Finding> findings) {
    this.source = source;
    this.theme = theme;
    this.files = files;
    this.findings = findings;
  }

  void fulfil(Declaration export) {
    ProvenTheme<?> proven = ProvenTheme.of(source, theme);
    for (String format : new LinkedHashSet<>(export.values(Attribute.VALUE))) {
      try {
        files.addAll(Formats.write(Format.valueOf(format), source, theme, proven));
      } catch (FormatException e) {
        findings.accept(new Finding.InFormat(format, e.fault()));
      }
    }
    Consumer<String> errors = message -> findings.accept(new Finding.Described(message));
    for (String name : new LinkedHashSet<>(export.values(Attribute.CUSTOM))) {
      for (OutputFile file : CustomFormats.write(name, proven, errors)) {
        objection(file.path())
            .map(
                why ->
                    "the format %s cannot write %s: %s"
                        .formatted(Quotes.quote(name), Quotes.quote(file.path()), why))
            .ifPresentOrElse(errors, () -> files.add(file));
      }
    }
  }

  private Optional<String> objection(String path) {
    if (!List.of(path.split("/", -1)).stream().allMatch(SEGMENT.asMatchPredicate())) {
      return Optional.of(
          "a path stays inside the theme's resource folder, and is names of letters, digits and"
              + " . _ + @ - with / between them.");
    }
    if (COMPILERS_OWN.matcher(path.toLowerCase(Locale.ROOT)).matches()) {
      return Optional.of("names that end in .class, .java or .hueproof are the compiler's.");
    }
    return files.stream()
        .filter(other -> isWithin(path, other.path()) || isWithin(other.path(), path))
        .findFirst()
        .map(other -> "the name is taken by " + Quotes.excerpt(other.path()) + ".");
  }

  /** Ignores letter case, as the file systems of macOS and Windows do. */
  private static boolean isWithin(String path, String folder) {
    return (path + "/").regionMatches(true, 0, folder + "/", 0, folder.length() + 1);
  }
}
