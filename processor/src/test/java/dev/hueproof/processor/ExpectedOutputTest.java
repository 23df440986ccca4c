package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.hueproof.annotation.Format;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the themes in {@code src/test/expected/CASE/input}, and compares what is generated with
 * the files in {@code CASE/output}. A change to the output therefore shows in the commit that makes
 * it. {@link #RENEW} rewrites the files.
 */
class ExpectedOutputTest {
  private static final String RENEW =
      "mvn test -pl processor -am -Dtest=ExpectedOutputTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -Dexpected.renew";

  private static final Path CASES = Path.of("src/test/expected");

  /**
   * Every theme has these files, and a preset's are too long to review. Only the case "kit" keeps
   * them.
   */
  private static final Pattern COMMON_FILES =
      Pattern.compile(".*\\.(java|hueproof(-build)?|(tokens|resolver|contrast)\\.json)");

  static List<String> cases() throws IOException {
    try (Stream<Path> folders = Files.list(CASES)) {
      return folders.filter(Files::isDirectory).map(f -> f.getFileName() + "").sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void outputIsAsExpected(String name, @TempDir Path generated) throws IOException {
    runProcessor(CASES.resolve(name).resolve("input"), generated);
    Map<String, String> actual = read(generated.resolve("app"));
    if (!name.equals("kit")) {
      actual.keySet().removeIf(COMMON_FILES.asMatchPredicate());
    }
    Path output = CASES.resolve(name).resolve("output");
    if (Boolean.getBoolean("expected.renew")) {
      replace(output, actual);
    }
    Map<String, String> expected = read(output);

    List<Executable> checks = new ArrayList<>();
    checks.add(
        () ->
            assertWithMessage("the files in %s", output)
                .that(actual.keySet())
                .containsExactlyElementsIn(expected.keySet()));
    for (String file : expected.keySet().stream().filter(actual::containsKey).toList()) {
      checks.add(
          () ->
              assertWithMessage("%s", output.resolve(file))
                  .that(actual.get(file))
                  .isEqualTo(expected.get(file)));
    }
    assertAll("The output changed. If you meant that, run: " + RENEW + "\n", checks);
  }

  @Test
  void everyFormatHasACase() throws IOException {
    var exported = new TreeSet<Format>();
    for (String name : cases()) {
      String sources = String.join("\n", read(CASES.resolve(name).resolve("input")).values());
      Pattern.compile("\\bFormat\\.([A-Z_\\d]+)")
          .matcher(sources)
          .results()
          .forEach(format -> exported.add(Format.valueOf(format.group(1))));
    }
    assertThat(exported).containsExactlyElementsIn(Format.values());
  }

  private static void runProcessor(Path input, Path generated) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<Path> sources =
        read(input).keySet().stream().filter(f -> f.endsWith(".java")).map(input::resolve).toList();
    String out = generated.toString();
    List<String> options =
        List.of("-proc:only", "-d", out, "-s", out, "-Ahueproof.importPath=" + input);
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              messages, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new HueproofProcessor()));
      boolean compiled = task.call();
      assertWithMessage("%s", messages).that(compiled).isTrue();
    }
  }

  /** The text of each file under a folder, by its path from there. */
  private static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path file : walk(folder).stream().filter(Files::isRegularFile).toList()) {
      files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
    }
    return files;
  }

  private static void replace(Path folder, Map<String, String> files) throws IOException {
    for (Path old : walk(folder)) {
      Files.delete(old);
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  /** Everything under a folder, with each folder after its contents. */
  private static List<Path> walk(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
