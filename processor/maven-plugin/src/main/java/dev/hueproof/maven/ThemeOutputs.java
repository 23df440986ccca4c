package dev.hueproof.maven;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.BuildRecord;
import dev.hueproof.processor.files.ImportLog;
import dev.hueproof.processor.files.ImportSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * What the processor's records say of a source set.
 *
 * @param files the generated sources and resources, and the records themselves
 * @param imported the files on disk that the imports read
 * @param isFresh whether each import would read the same again
 */
record ThemeOutputs(Set<Path> files, Set<Path> imported, boolean isFresh) {
  static ThemeOutputs of(SourceSet set, Ledger ledger) throws IOException {
    Set<Path> files = new HashSet<>();
    Set<Path> imported = new HashSet<>();
    boolean isFresh = true;
    ImportSearch search = set.importSearch();
    for (Path file : Folders.files(set.classes())) {
      if (!file.toString().endsWith(BuildRecord.ENDING)) {
        continue;
      }
      try {
        BuildRecord record = BuildRecord.read(Files.readAllBytes(file));
        if (ledger.outputs().contains(file) || wasCompiledHere(set, file, record)) {
          files.add(file);
          record
              .sources()
              .forEach(name -> files.add(set.generatedSources().resolve(name).normalize()));
          record.resources().forEach(name -> files.add(set.classes().resolve(name).normalize()));
          isFresh &=
              ImportLog.during(
                  () -> record.isFresh(search),
                  tried -> imported.add(tried.toAbsolutePath().normalize()));
        }
      } catch (BadFileException damaged) {
        files.add(file);
        isFresh = false;
      }
    }
    imported.removeIf(file -> !Files.isRegularFile(file));
    return new ThemeOutputs(files, imported, isFresh);
  }

  /** A theme that was unpacked from a jar into the classes would not be written again. */
  private static boolean wasCompiledHere(SourceSet set, Path file, BuildRecord record) {
    String name = Folders.name(set.classes(), file);
    String type = name.substring(0, name.length() - BuildRecord.ENDING.length());
    String source = type.replaceFirst("\\$.*", "") + ".java";
    return set.sourceRoots().stream().map(root -> root.resolve(source)).anyMatch(Files::exists)
        || record.sources().stream().map(set.generatedSources()::resolve).anyMatch(Files::exists);
  }
}
