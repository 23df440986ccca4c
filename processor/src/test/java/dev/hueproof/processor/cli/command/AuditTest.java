package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.processor.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private static final String SHADCN =
      """
      @theme inline { --color-muted: var(--muted); --color-muted-foreground: var(--muted-foreground); }
      :root {
        --background: 0 0% 100%; --foreground: oklch(0.145 0 0);
        --muted: oklch(0.97 0 0);
        --muted-foreground: oklch(0.556 0 0);
        --border: #eee; --radius: 4px;
      }
      .dark { --background: #000; --foreground: #fff; }
      .card { --padding: 4px; }
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> pairs(String name, String text) throws IOException {
    return Run.rows(
        Run.json("audit", file(name, text)).get("pairs"), "mode", "token", "on", "passes");
  }

  @Test
  void checksEachPairOnceInEachModeThatChangesIt() throws IOException {
    assertThat(pairs("a.css", SHADCN))
        .containsExactly(
            "default foreground background true",
            "default muted-foreground muted false",
            "dark foreground background true")
        .inOrder();
    Run run = Run.of("audit", folder.resolve("a.css"));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).containsMatch("FAIL.*4.34:1 +a.css:5 has #737373; try #707070");
    assertThat(run.out()).containsMatch("(?m)^In no pair: border$");
    assertThat(Run.of("audit", folder.resolve("a.css"), "--usage", "ui").exitCode()).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource({
    "on-brand, brand",
    "on-danger, danger-fill",
    "md-sys-color-on-primary-container, md-sys-color-primary-container",
    "button-fg, button-bg",
    "color-text-on-brand, color-bg-brand",
    "brand-foreground, brand-default",
  })
  void pairsByName(String front, String back) throws IOException {
    String sheet =
        ":root { --color-text-brand: red; --danger: red; --%s: #fff; --%s: #000; }"
            .formatted(front, back);
    assertThat(pairs("a.css", sheet)).containsExactly("default " + front + " " + back + " true");
  }

  @Test
  void saysWhatItCouldNotCheck() throws IOException {
    Path file =
        file(
            "a.css",
            """
            :root {
              --a: #000; --on-a: #fff; --on-nothing: #fff; --foreground-muted: #888;
              --b: var(--elsewhere); --on-b: #fff; --c: #0008; --on-c: #fff;
              --d: #000; --on-d: #12345; --a-disabled: #eee; --on-a-disabled: #ddd;
            }
            @media print { :root { --a: #fff; --e: #000; } }
            :root { --on-e: #fff; }
            """);
    List<String> unpaired = Run.rows(Run.json("audit", file).get("unpaired"), "token", "reason");
    List<String> expected =
        List.of(
            "on-b b cannot be read.*elsewhere.*",
            "on-c c is translucent.*",
            "on-d .*five digits.*",
            "on-nothing there is no colour .*nothing",
            "foreground-muted its name does not say.*",
            "on-e e is set only under rules that are no mode",
            "on-a-disabled WCAG exempts.*",
            "a .*@media print.*");
    assertThat(unpaired).hasSize(expected.size());
    expected.forEach(
        pattern ->
            assertWithMessage("%s in %s", pattern, unpaired)
                .that(unpaired.stream().anyMatch(row -> row.matches(pattern)))
                .isTrue());
  }

  @Test
  void aTranslucentBackgroundIsSeenOverThePage() throws IOException {
    Path file = file("a.css", ":root { --background: #fff; --veil: #0003; --on-veil: #fff; }");
    assertThat(Run.rows(Run.json("audit", file).get("pairs"), "background", "passes"))
        .containsExactly("#cccccc false");
  }

  @Test
  void findsModesWithoutARootAndInLightDark() throws IOException {
    assertThat(pairs("a.css", "[data-theme=sea] { --a: #000; --on-a: #111; }"))
        .containsExactly("sea on-a a false");
    assertThat(pairs("b.css", ":root { --a: light-dark(#fff, #000); --on-a: #111; }"))
        .containsExactly("default on-a a true", "dark on-a a false");
  }

  @Test
  void readsTheModesOfResolversAndOfTokensStudio() throws IOException {
    file("base.json", "{'a': {'$value': '#fff'}, 'onA': {'$value': '#111'}}");
    String resolver =
        """
        {'modifiers': {'look': {'default': 'day', 'contexts': {'night': [{'a': {'$value': '#000'}}], 'day': []}}},
         'resolutionOrder': [{'$ref': 'base.json'}, {'$ref': '#/modifiers/look'}]}
        """;
    assertThat(pairs("r.json", resolver))
        .containsExactly("day on-a a true", "night on-a a false")
        .inOrder();
    String studio =
        """
        {'$metadata': {}, 'global': {'on-a': {'value': '#111', 'type': 'color'}},
         'light': {'a': {'value': '#fff', 'type': 'color'}}, 'dark': {'a': {'value': '#000', 'type': 'color'}}}
        """;
    assertThat(pairs("s.json", studio)).containsExactly("light on-a a true", "dark on-a a false");
  }

  @Test
  void checkingNothingIsNoPassUntilAPairIsStated() throws IOException {
    Path file = file("a.css", ":root { --text: #999; --page: #fff; }");
    assertThat(Run.of("audit", file).refusal()).contains("found no pair");
    assertThat(Run.json("audit", file).get("error").asText()).contains("--pair");
    assertThat(Run.of("audit", file, "--pair", "text:page").exitCode()).isEqualTo(1);
    assertThat(Run.of("audit", file, "--pair", "txet:page").refusal())
        .contains("Did you mean \"text\"?");
    assertThat(Run.of("audit", file, "--pair", "text").refusal()).contains("takes two names");
  }

  @Test
  void readsFilesAsWindowsSavesThemAndPlacesSyntaxErrors() throws IOException {
    Path file = folder.resolve("A.CSS");
    Files.write(
        file, ("\ufeff" + SHADCN.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    assertThat(Run.of("audit", file).out()).contains("A.CSS:5 has #737373");
    assertThat(Run.of("audit", file("b.css", "\n:root { --a: red;")).refusal())
        .contains("b.css:2: this { is never closed");
    assertThat(Run.json("audit", file("c.json", "{'a': NaN}")).get("error").asText())
        .isEqualTo("c.json:1: Non-standard token 'NaN'.");
  }

  @Test
  void checksACompoundSelectorAndBothBlocksOfOneMode() throws IOException {
    String root = ":root { --background: #fff; --foreground: #111; }\n";
    assertThat(Run.of("audit", file("a.css", root + ".sea.dark { --background: #111; }")).out())
        .containsMatch("FAIL.*dark.* 1.00:1");
    Path twice =
        file(
            "b.css",
            root
                + """
                [data-theme=dark] { --background: #000; --foreground: #eee; }
                @media (prefers-color-scheme: dark) { :root:not([data-theme]) { --background: #000; --foreground: #333; } }
                """);
    assertThat(Run.rows(Run.json("audit", twice).get("pairs"), "foreground"))
        .containsExactly("#111111", "#eeeeee", "#333333");
  }

  @Test
  void crossesThemeGroupsUnlessAContextChooses() throws IOException {
    Path file =
        file(
            "a.json",
            """
            {'ash': {'tint': {'value': '#999', 'type': 'color'}}, 'fir': {'tint': {'value': '#036', 'type': 'color'}},
             'day': {'a': {'value': '#fff', 'type': 'color'}, 'on-a': {'value': '{tint}', 'type': 'color'}},
             'night': {'a': {'value': '#000', 'type': 'color'}, 'on-a': {'value': '{tint}', 'type': 'color'}},
             '$themes': [
               {'group': 'Brand', 'name': 'Ash', 'selectedTokenSets': {'ash': 'enabled'}},
               {'group': 'Brand', 'name': 'Fir', 'selectedTokenSets': {'fir': 'enabled'}},
               {'group': 'Scheme', 'name': 'Day', 'selectedTokenSets': {'day': 'enabled'}},
               {'group': 'Scheme', 'name': 'Night', 'selectedTokenSets': {'night': 'enabled'}}]}
            """);
    assertThat(Run.rows(Run.json("audit", file).get("pairs"), "foreground", "background"))
        .containsExactly(
            "#999999 #ffffff", "#999999 #000000", "#003366 #ffffff", "#003366 #000000");
    assertThat(
            Run.rows(
                Run.json("audit", file, "--context", "brand=fir").get("pairs"),
                "foreground",
                "background"))
        .containsExactly("#003366 #ffffff", "#003366 #000000");
    assertThat(Run.of("audit", file, "--context", "brand=yew").refusal()).contains("yew");
  }

  @Test
  void aContextAddsAModeBySelector() throws IOException {
    Path file = file("a.css", ":root { --a: #fff; --on-a: #111; } .x.y { --a: #000; }");
    assertThat(
            Run.rows(
                Run.json("audit", file, "--context", "night:selector=.x.y").get("pairs"),
                "mode",
                "passes"))
        .contains("night false");
  }

  @Test
  void aTokensDarkValueGoesWithTheResolversDarkPaletteAlone() throws IOException {
    file(
        "roles.json",
        "{'on-a': {'$type': 'color', '$value': '#111', '$extensions': {'mode': {'dark': '#eee'}}}}");
    String resolver =
        """
        {'modifiers': {'theme': {'default': 'light', 'contexts': {
           'light': [{'a': {'$value': '#fff'}}], 'dark': [{'a': {'$value': '#000'}}]}}},
         'resolutionOrder': [{'$ref': '#/modifiers/theme'}, {'$ref': 'roles.json'}]}
        """;
    assertThat(pairs("r.json", resolver)).containsExactly("light on-a a true", "dark on-a a true");
  }
}
