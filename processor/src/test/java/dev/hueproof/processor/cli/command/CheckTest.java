package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.processor.cli.Run;
import dev.hueproof.processor.cli.TestThemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  @TempDir Path folder;
  private Path theme;
  private Path css;

  @BeforeEach
  void writeFiles() throws IOException {
    theme = TestThemes.write(folder, "", "@Surface Rgba page();");
    css =
        Files.writeString(
            folder.resolve("my app.css"),
            """
        .a { color: #222; background: var(--page) }
        .b { color: var(--pgae) } /* hueproof-ignore: set by the host page */
        """);
  }

  @Test
  void answersInJsonAndSarif() throws IOException {
    Path sarif = folder.resolve("out/check.sarif");
    JsonNode answer = Run.json("check", "--theme", theme, folder, css, "--sarif", sarif);
    assertThat(answer.get("exitCode").asInt()).isEqualTo(1);
    assertThat(Run.rows(answer.get("findings"), "kind", "line", "mode", "ratio", "requiredRatio"))
        .containsExactly("contrast 1 dark 1.1774 4.5");
    assertThat(Run.rows(answer.get("silenced"), "kind", "reason"))
        .containsExactly("undefined set by the host page");
    assertThat(Run.rows(answer.get("unjudged"), "line")).containsExactly("2");

    JsonNode results = new ObjectMapper().readTree(sarif.toFile()).at("/runs/0/results");
    assertThat(results.at("/0/locations/0/physicalLocation/artifactLocation/uri").asText())
        .endsWith("/my%20app.css");
    assertThat(results.at("/1/suppressions/0/justification").asText())
        .isEqualTo("set by the host page");
  }

  @Test
  void passesACleanFile() throws IOException {
    Files.writeString(css, ".a { color: light-dark(#222, #eee); background: var(--page) }");
    Run run = Run.of("check", "--theme", theme, css);
    assertThat(run.exitCode()).isEqualTo(0);
    assertThat(run.out().strip())
        .isEqualTo("0 errors in 1 file; 1 pair judged, 0 not judged, 0 silenced.");
  }

  @Test
  void anImportedStylesheetGivesTheTokensAndAnyOtherOverridesThem() throws IOException {
    TestThemes.write(folder, "@ImportTokens(\"tokens.css\")", "");
    Files.writeString(
        folder.resolve("tokens.css"),
        ":root { --ink: #222; --paper: #fff } .dark { --ink: #444; --paper: #000 }");
    Files.writeString(css, "p { color: var(--ink); background: var(--paper) }");
    assertThat(Run.of("check", "--theme", theme, folder).out())
        .contains("--ink on --paper is 2.15:1 in mode dark");

    Files.writeString(folder.resolve("other.css"), ":root { --ink: #777 }");
    assertThat(Run.of("check", "--theme", theme, folder).out()).contains("0 pairs judged");
  }

  @Test
  void refusesBadInput() throws IOException {
    assertThat(Run.of("check", "--theme", theme, css, "--sarif", css).refusal())
        .contains("left as it is");
    assertThat(Run.of("check", "--theme", css, css).refusal()).contains("not a .java file");
    assertThat(
            Run.of("check", "--theme", theme, Files.createDirectory(folder.resolve("empty")))
                .refusal())
        .contains("there is no .css");
    TestThemes.write(folder, "", "Rgba page(");
    assertThat(Run.of("check", "--theme", theme, css).refusal()).contains("Look.java:");
  }
}
