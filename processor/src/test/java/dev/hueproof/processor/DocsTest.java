package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.model.problem.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the Java in the docs. A page's blocks are compiled together: one that declares a type as
 * it is, any other as the body of a method. A block whose first line is "// Fails" is compiled
 * alone, and the page must show its error. A stylesheet that starts with its file's name can be
 * imported.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern SHEET =
      Pattern.compile("```css\n/\\* (\\w+\\.css) \\*/(.*?)```", Pattern.DOTALL);
  private static final String IMPORTS =
      "import dev.hueproof.theme.*; import dev.hueproof.swing.*; import java.util.*; import javax.swing.JFrame; import javax.swing.JLabel; import java.time.Duration; ";

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.list(ROOT.resolve("docs")))
        .filter(page -> page.toString().endsWith(".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesCompileAndShowRealOutput(Path page, @TempDir Path imports) throws IOException {
    String text = Files.readString(page);
    List<String> sources = new ArrayList<>(List.of("class Page {}"));
    Matcher block = BLOCK.matcher(text);
    while (block.find()) {
      String code = block.group(1);
      if (code.startsWith("// Fails")) {
        String error = Build.of(code).errors().get(0).replaceFirst("\\d+: ", "");
        assertThat(text.replaceAll("\\s+", " ")).contains(error.replaceAll("\\s+", " "));
      } else if (Pattern.compile("(?m)^(@.* )?(public )?(final )?(interface|class|record) ")
          .matcher(code)
          .find()) {
        sources.add(IMPORTS + code);
      } else {
        sources.add(
            IMPORTS
                + "class Snippet"
                + sources.size()
                + " { void run() throws Exception {\n"
                + code
                + "}}");
      }
    }
    for (MatchResult sheet : SHEET.matcher(text).results().toList()) {
      Files.writeString(imports.resolve(sheet.group(1)), sheet.group(2));
    }
    Build.with(
            List.of("-Ahueproof.importPath=" + imports), "com.acme", sources.toArray(String[]::new))
        .succeeded();
  }

  @Test
  void theReadmeShowsTheValuesThatAreGenerated() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    String theme = BLOCK.matcher(readme).results().findFirst().orElseThrow().group(1);
    List<String> shown =
        Pattern.compile("--[a-z-]+: #\\w+;").matcher(readme).results().map(r -> r.group()).toList();
    assertThat(shown).isNotEmpty();
    assertThat(Build.of(theme).text("acme.css").lines().map(String::strip).toList())
        .containsAtLeastElementsIn(shown);
  }

  @ParameterizedTest
  @EnumSource(Tag.class)
  void everyTagIsExplained(Tag tag) throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/errors.md"))).contains("## [" + tag.id() + "]");
  }
}
