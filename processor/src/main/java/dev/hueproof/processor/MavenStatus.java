package dev.hueproof.processor;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/**
 * Makes Maven compile a module with imports in every build.
 *
 * <p>Maven's compiler plugin watches only sources and dependencies, so it would keep the old CSS
 * after an imported file is edited. It does compile again when its list of the last build's sources
 * has an entry that is no source now. This adds such an entry. Hueproof's own Maven plugin watches
 * the imported files, so nothing is added where that runs.
 */
final class MavenStatus {
  private static final String LISTS = "maven-status/maven-compiler-plugin";
  private static final String OF_OUR_PLUGIN = "hueproof-status";
  private static final String ENTRY = "the files that Hueproof imports";

  private MavenStatus() {}

  /** Does nothing unless the class output lies in Maven's build folder. */
  static void compileAgainNextTime(Filer filer) throws IOException {
    Path classes = classOutput(filer).orElse(null);
    for (Path target = classes; target != null; target = target.getParent()) {
      if (Files.isDirectory(target.resolve(LISTS))) {
        boolean isTest = target.resolve("test-classes").equals(classes);
        if (!Files.exists(target.resolve(OF_OUR_PLUGIN))) {
          addEntry(target.resolve(LISTS).resolve(isTest ? "testCompile" : "compile"));
        }
        return;
      }
    }
  }

  private static void addEntry(Path goal) throws IOException {
    if (!Files.isDirectory(goal)) {
      return;
    }
    try (Stream<Path> executions = Files.list(goal)) {
      for (Path execution : executions.filter(Files::isDirectory).toList()) {
        Files.writeString(
            execution.resolve("inputFiles.lst"),
            System.lineSeparator() + ENTRY + System.lineSeparator(),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    }
  }

  private static Optional<Path> classOutput(Filer filer) {
    try {
      URI file = filer.getResource(StandardLocation.CLASS_OUTPUT, "", "any").toUri();
      return "file".equals(file.getScheme())
          ? Optional.ofNullable(Path.of(file).getParent())
          : Optional.empty();
    } catch (IOException | RuntimeException noFolder) {
      return Optional.empty();
    }
  }
}
