package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.testing.compile.Compilation;
import dev.hueproof.model.problem.Tag;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles the Java in the docs, and checks what they show against what the compiler gives.
 *
 * <p>A page's blocks are compiled together, and see only the Hueproof packages that the page names
 * in backticks. A block whose first line is "// Fails" is compiled alone, and the page must show
 * its error. A stylesheet that starts with its file's name can be imported.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final String JAVA_BLOCK = "(?s)```java\n(.*?)```";
  private static final String NAMED_PACKAGE = "`(dev\\.hueproof\\.[a-z]+)`";
  private static final String HUEPROOF_VERSION =
      "hueproof-(?:maven-)?[a-z]+(?:[-:]|</artifactId>\\s*<version>)(\\d+(?:\\.\\d+)+)";
  private static final Pattern SHEET =
      Pattern.compile("```css\n/\\* (\\w+\\.css) \\*/(.*?)```", Pattern.DOTALL);

  static List<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs).toList()) {
        if (page.toString().endsWith(".md") && Files.readString(page).contains("```java\n")) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void examplesCompileAndShowRealErrors(Path page, @TempDir Path imports) throws IOException {
    String text = Files.readString(page);
    List<String> packages = findAll(NAMED_PACKAGE, text);
    for (MatchResult sheet : SHEET.matcher(text).results().toList()) {
      Files.writeString(imports.resolve(sheet.group(1)), sheet.group(2));
    }
    List<String> passing = new ArrayList<>();
    for (String code : findAll(JAVA_BLOCK, text)) {
      if (code.startsWith("// Fails")) {
        Compilation failing = DocExamples.compile(List.of(code), packages, imports);
        assertThat(failing).hadErrorCount(1);
        assertThat(oneLine(text))
            .contains(oneLine(failing.errors().get(0).getMessage(Locale.ROOT)));
      } else {
        passing.add(code);
      }
    }
    if (!passing.isEmpty()) {
      assertThat(DocExamples.compile(passing, packages, imports)).succeeded();
    }
  }

  @Test
  void theLastStepsOfGettingStartedCompile(@TempDir Path imports) throws IOException {
    String page = read("docs/getting-started.md");
    List<String> files = findAll(JAVA_BLOCK, page);
    String suggested = findAll("Change the pin to `(#\\w+)`", page).get(0);
    String theme = files.get(2).replaceFirst("(?<=value = \")#\\w+", suggested);
    String binding = findAll("(?m)^(SwingTheme\\.bind.*)", page).get(0);
    String main =
        files
            .get(1)
            .replace("package notes;", "package notes; import dev.hueproof.swing.SwingTheme;")
            .replace("JButton save", binding + "JButton save");

    assertThat(main).contains(binding);
    assertThat(DocExamples.compile(List.of(theme, main), List.of(), imports)).succeeded();
  }

  @Test
  void theReadmeShowsTheValuesThatAreGenerated() throws IOException {
    String readme = read("README.md");
    List<String> shown = findAll("(--[a-z-]+: #\\w+;)", readme);
    assertThat(shown).isNotEmpty();
    assertThat(firstTheme(readme).text("acme.css").lines().map(String::strip).toList())
        .containsAtLeastElementsIn(shown);
  }

  @Test
  void theConceptsPictureShowsTheRealColorsAndRatios() throws IOException {
    Build build = firstTheme(read("docs/concepts.md"));
    String picture = read("docs/images/concepts.svg");

    String color = "(#\\p{XDigit}{6})";
    assertThat(findAll(color, picture))
        .containsAtLeastElementsIn(Set.copyOf(findAll(color, build.text("acme.css"))));
    List<String> ratios = new ArrayList<>();
    for (JsonNode pair : build.json("acme.contrast.json").get("pairs")) {
      BigDecimal actual = pair.get("actual").decimalValue();
      ratios.add(actual.setScale(2, RoundingMode.DOWN).toString());
    }
    assertThat(findAll(">([\\d.]+):1<", picture)).containsExactlyElementsIn(ratios);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/getting-started.md",
        "docs/builds.md",
        "docs/maven.md",
        "docs/cli.md",
        "docs/studio.md"
      })
  void instructionsNameTheCurrentVersion(String page) throws IOException {
    String current = findAll(HUEPROOF_VERSION, read("pom.xml")).get(0);
    assertThat(findAll(HUEPROOF_VERSION, read(page)).stream().distinct().toList())
        .containsExactly(current);
  }

  @ParameterizedTest
  @EnumSource(Tag.class)
  void everyTagIsExplained(Tag tag) throws IOException {
    assertThat(read("docs/errors.md")).contains("## [" + tag.id() + "]");
  }

  /** Builds the first example on a page that is meant to compile. */
  private static Build firstTheme(String page) {
    return Build.of(
        findAll(JAVA_BLOCK, page).stream()
            .filter(example -> !example.startsWith("// Fails"))
            .findFirst()
            .orElseThrow());
  }

  private static String read(String path) throws IOException {
    return Files.readString(ROOT.resolve(path));
  }

  /** The first group of each match. */
  private static List<String> findAll(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
