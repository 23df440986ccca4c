package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the example in each annotation's Javadoc. A block that follows a file's name and a colon
 * is that file, for the example to import.
 */
class AnnotationJavadocTest {
  private static final Path SOURCES =
      Path.of("../annotations/src/main/java/dev/hueproof/annotation");
  private static final List<String> PACKAGES =
      List.of(
          "dev.hueproof.annotation",
          "dev.hueproof.color",
          "dev.hueproof.preset",
          "dev.hueproof.value");
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:\\{@code ([\\w.]+\\.(?:json|css))}:\\s*)?<pre>(.*?)</pre>");

  static List<String> annotations() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.sorted().toList()) {
        if (Files.readString(file).contains("public @interface ")) {
          names.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }
    return names;
  }

  @ParameterizedTest
  @MethodSource("annotations")
  void hasAnExampleThatCompiles(String annotation, @TempDir Path imports) throws IOException {
    String source = Files.readString(SOURCES.resolve(annotation + ".java"));
    String withoutMargins = source.replaceAll("(?m)^ +\\* ?", "");
    List<String> examples = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(withoutMargins).results().toList()) {
      String text = block.group(2).replace("&#64;", "@").replace("&gt;", ">");
      if (block.group(1) == null) {
        examples.add(text);
      } else {
        Files.writeString(imports.resolve(block.group(1)), text);
      }
    }

    String code = String.join("\n", examples);
    assertThat(code).containsMatch("@" + annotation + "\\b");
    // Outside a theme the processor would not look at the annotation.
    assertThat(code).contains("@Theme");
    assertThat(DocExamples.compile(examples, PACKAGES, imports)).succeededWithoutWarnings();
  }
}
