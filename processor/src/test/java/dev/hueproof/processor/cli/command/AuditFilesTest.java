package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.processor.cli.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several files, folders, standard input, strictness and SARIF. */
class AuditFilesTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> pairs(Object... args) throws IOException {
    JsonNode answer = Run.json(Stream.concat(Stream.of("audit"), Stream.of(args)).toArray());
    assertThat(answer.path("error").asText()).isEmpty();
    return Run.rows(answer.get("pairs"), "mode", "foreground", "background");
  }

  @Test
  void filesReferToEachOtherInAnyOrder() throws IOException {
    Path base = file("base.css", ":root { --snow: #fff; --ash: #999; --coal: #000; }");
    Path roles = file("roles.css", ":root { --a: var(--snow); --on-a: var(--ash); }");
    Path night = file("night.css", ".dark { --a: var(--coal); }");
    List<String> expected = List.of("default #999999 #ffffff", "dark #999999 #000000");
    assertThat(pairs(base, roles, night)).isEqualTo(expected);
    assertThat(pairs(night, roles, base)).isEqualTo(expected);
    assertThat(pairs(folder)).isEqualTo(expected);
  }

  @Test
  void filesThatSetTheSameColoursAreAModeEach() throws IOException {
    Path light = file("light.css", ":root { --a: #fff; --on-a: #999; }");
    Path dark = file("dark.css", ":root { --a: #000; --on-a: #eee; }");
    for (Object[] paths : new Object[][] {{light, dark}, {dark, light}, {folder}}) {
      assertThat(pairs(paths)).containsExactly("light #999999 #ffffff", "dark #eeeeee #000000");
    }
  }

  @Test
  void anOverrideIsAuditedOverItsBaseAndTheBaseAlone() throws IOException {
    Path base = file("base.css", ":root { --a: #fff; --on-a: #111; } .dark { --a: #000; }");
    Path brand = file("brand.css", ":root { --on-a: #777; }");
    assertThat(pairs(base, brand))
        .containsExactly(
            "base #111111 #ffffff",
            "base-dark #111111 #000000",
            "brand #777777 #ffffff",
            "brand-dark #777777 #000000");
  }

  @Test
  void theFilesOfOneLookStayTogether() throws IOException {
    file("light/fill.json", "{'a': {'$value': '#fff'}}");
    file("light/text.json", "{'on-a': {'$value': '#111'}}");
    file("dark/fill.json", "{'a': {'$value': '#000'}}");
    file("dark/text.json", "{'on-a': {'$value': '#eee'}}");
    assertThat(pairs(folder))
        .containsExactly("light-fill #111111 #ffffff", "dark-fill #eeeeee #000000");
  }

  @Test
  void aFolderPassesOverOtherFilesAndNamesBrokenOnes() throws IOException {
    file("a.css", ":root { --a: #fff; --on-a: #111; }");
    file("tsconfig.json", "{'compilerOptions': {'strict': true}}");
    file("node_modules/x/b.css", ":root { --b: #fff; --on-b: #fff; }");
    assertThat(Run.of("audit", folder, "--strict").exitCode()).isEqualTo(0);
    file("broken.css", ":root {");
    assertThat(Run.of("audit", folder).out()).contains("broken.css:1: this { is never closed");
    assertThat(Run.of("audit", folder, "--strict").exitCode()).isEqualTo(1);
    assertThat(Run.of("audit", Files.createDirectory(folder.resolve("none"))).refusal())
        .contains("there is no .css");
  }

  @Test
  void readsStandardInputOfEitherKind() throws IOException {
    InputStream before = System.in;
    try {
      for (String text :
          List.of(
              "[data-theme=x], :root { --a: #fff; --on-a: #999; }",
              "// Ours.\n{'a': {'$value': '#fff'}, 'on-a': {'$value': '#999'}}")) {
        System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
        assertThat(pairs("-")).containsExactly("default #999999 #ffffff");
      }
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void aWesternByteDoesNotRefuseAFile() throws IOException {
    Path file = folder.resolve("a.css");
    Files.write(
        file,
        "/* caf\u00e9 */ :root { --a: #fff; --on-a: #111; }".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(pairs(file)).containsExactly("default #111111 #ffffff");
  }

  @Test
  void takesMoreModesThanAThemeMayHave() throws IOException {
    String themes =
        IntStream.range(0, 70)
            .mapToObj(i -> "[data-theme=t%d] { --a: #fff; --on-a: rgb(%d 0 0); }\n".formatted(i, i))
            .collect(Collectors.joining());
    assertThat(pairs(file("a.css", themes))).hasSize(70);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --b: #eee; --on-b: var(--typo);       | 1
          --edge: #12345;                       | 1
          --edge: rgb(1 2);                     | 1
          --on-nothing: #000;                   | 1
          --border: var(--typo);                | 1
          --b: #0008; --on-b: #fff;             | 1
          } p { color: var(--typo); background: var(--a); | 1
          --a-disabled: #eee; --on-a-disabled: #ddd; | 0
          --border: #eee; --cursor: pointer;    | 0
          """)
  void aStrictAuditFailsOnWhatIsLeftUnchecked(String more, int exitCode) throws IOException {
    Path file = file("a.css", ":root { --a: #fff; --on-a: #111; " + more + " }");
    assertThat(Run.of("audit", file).exitCode()).isEqualTo(0);
    assertThat(Run.of("audit", file, "--strict").exitCode()).isEqualTo(exitCode);
  }

  @Test
  void writesSarifAndReplacesNothingElse() throws IOException {
    Path file = file("a.css", ":root {\n--a: #fff;\n--on-a: #999;\n--on-b: #000; }");
    Path log = folder.resolve("out.sarif");
    assertThat(Run.of("audit", file, "--sarif", log).exitCode()).isEqualTo(1);
    JsonNode results = new ObjectMapper().readTree(log.toFile()).at("/runs/0/results");
    assertThat(Run.rows(results, "ruleId", "level"))
        .containsExactly("contrast error", "unchecked warning")
        .inOrder();
    JsonNode place = results.at("/0/locations/0/physicalLocation");
    assertThat(place.at("/artifactLocation/uri").asText()).endsWith("/a.css");
    assertThat(place.at("/region/startLine").asInt()).isEqualTo(3);
    assertThat(Run.of("audit", file, "--sarif", file).refusal()).contains("not a SARIF file");
  }
}
