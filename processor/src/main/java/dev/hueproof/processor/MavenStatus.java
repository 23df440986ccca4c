package dev.hueproof.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/**
 * Makes Maven compile a module with imports in every build.
 *
 * <p>Maven's compiler plugin watches only sources and dependencies, so it would keep the old CSS
 * after an imported file is edited. It does compile again when its list of the last build's sources
 * has an entry that is no source now. The processor adds such an entry. Hueproof's own Maven plugin
 * watches the imported files, so it takes the entry out while the compiler plugin runs.
 *
 * @param target Maven's build folder
 * @param isTest whether this is about the test sources
 */
public record MavenStatus(Path target, boolean isTest) {
  private static final String LISTS = "maven-status/maven-compiler-plugin";
  private static final String ENTRY = "\nthe files that Hueproof imports\n";

  /** Does nothing unless the class output lies in Maven's build folder. */
  static void compileAgainNextTime(Filer filer) throws IOException {
    Path classes = classOutput(filer).orElse(null);
    for (Path target = classes; target != null; target = target.getParent()) {
      if (Files.isDirectory(target.resolve(LISTS))) {
        new MavenStatus(target, target.resolve("test-classes").equals(classes)).addEntry();
        return;
      }
    }
  }

  /** Makes Maven compile these sources the next time, whether or not they have changed. */
  public void addEntry() throws IOException {
    for (Path list : lists()) {
      String sources = read(list);
      if (!sources.contains(ENTRY)) {
        Files.writeString(list, sources + ENTRY, ISO_8859_1);
      }
    }
  }

  /** Leaves Maven's lists as Maven wrote them. */
  public void removeEntry() throws IOException {
    for (Path list : lists()) {
      String sources = read(list);
      if (sources.contains(ENTRY)) {
        Files.writeString(list, sources.replace(ENTRY, ""), ISO_8859_1);
      }
    }
  }

  /** One for each execution of the compiler. A first build may not have written it yet. */
  private List<Path> lists() throws IOException {
    Path goal = target.resolve(LISTS).resolve(isTest ? "testCompile" : "compile");
    if (!Files.isDirectory(goal)) {
      return List.of();
    }
    try (Stream<Path> executions = Files.list(goal)) {
      return executions
          .filter(Files::isDirectory)
          .map(execution -> execution.resolve("inputFiles.lst"))
          .toList();
    }
  }

  /** Latin-1 keeps every byte, whichever encoding Maven used. */
  private static String read(Path list) throws IOException {
    return Files.exists(list) ? Files.readString(list, ISO_8859_1) : "";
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
