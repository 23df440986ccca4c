package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
  private static final String SHADCN =
      """
      /* Größe */
      :root {
        --muted: oklch(0.97 0 0);
        --muted-foreground: oklch(0.556 0 0);
        --brand: #2f6bff;
        --label: "text";
      }
      .dark { --muted: oklch(0.269 0 0); --muted-foreground: oklch(0.708 0 0); }
      """;

  @TempDir Path folder;

  private Build build(String... bodies) {
    return Build.with(List.of("-Ahueproof.importPath=" + folder), "com.acme", bodies);
  }

  @Test
  void shadcnsMutedTextFailsWithAFix() throws IOException {
    Files.writeString(folder.resolve("globals.css"), SHADCN);
    Build build =
        build(
            """
            @Theme @ImportTokens("globals.css") interface App {
              @Surface @Pin("{muted}") Rgba muted();
              @Content(on = "muted") @Pin("{muted-foreground}") Rgba caption();
            }
            """);
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0))
        .startsWith("3: [contrast] caption (#737373) on muted (#f5f5f5) is 4.34:1 in mode light");
    assertThat(build.errors().get(0)).contains("The nearest colour that passes is #707070.");
    assertThat(build.errors().get(0)).contains("If its file ships too, change the colour there.");
    assertThat(build.warnings()).hasSize(1);
    assertThat(build.warnings().get(0)).contains("globals.css:6: label:");
  }

  @Test
  void aFileReadsTheSameHoweverItIsSaved() throws IOException {
    Set<String> outputs = new HashSet<>();
    for (byte[] saved :
        List.of(
            SHADCN.getBytes(StandardCharsets.UTF_8),
            ("\ufeff" + SHADCN.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
            SHADCN.replace("2f6bff", "2F6BFF").getBytes(StandardCharsets.UTF_16),
            SHADCN.getBytes(StandardCharsets.UTF_16LE))) {
      Files.write(folder.resolve("g.css"), saved);
      Build build =
          build("@Theme @ImportTokens(value = \"g.css\", except = \"label\") interface App {}");
      assertThat(build.warnings()).isEmpty();
      outputs.add(
          build.text("app.css") + build.text("AppTokens.java") + build.text("App.hueproof"));
    }
    assertThat(outputs).hasSize(1);
    Files.write(folder.resolve("g.css"), SHADCN.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(build("@Theme @ImportTokens(\"g.css\") interface App {}").errors()).isEmpty();
  }

  @Test
  void aMissingFileOrSkippedTokenIsOneError() throws IOException {
    String theme =
        "@Theme @ImportTokens(\"g.css\") interface App {\n@Palette(\"{label}\") Rgba main(); }";
    List<String> missing = build(theme).errors();
    assertThat(missing).hasSize(1);
    assertThat(missing.get(0)).contains("the class path at /com/acme/, the class path, " + folder);
    Files.writeString(folder.resolve("g.css"), SHADCN);
    assertThat(build(theme).errors().toString())
        .matches("\\[2: \\[reference] label was not imported. g.css:6: [^\\[]*");
  }

  @Test
  void aNameThatTheThemeHasTooNeedsAPrefix() throws Exception {
    Files.writeString(folder.resolve("g.css"), SHADCN);
    assertThat(
            build("@Theme @ImportTokens(\"g.css\") interface App extends StandardTheme {}")
                .errors()
                .toString())
        .contains("both have muted, brand");
    Build build =
        build(
            "@Theme @ImportTokens(value = \"g.css\", prefix = \"old\") interface App extends StandardTheme { @Palette(\"{old.brand}\") Rgba brand(); }");
    assertThat(Build.hex(build.theme("App"), "old-muted", 3)).isEqualTo("#262626");
    assertThat(build.theme("App").css()).isEqualTo(build.text("app.css"));
  }

  @Test
  void descriptionsAndDeprecationsReachJavaAsText() throws IOException {
    Files.writeString(
        folder.resolve("a.json"),
        "{old: {$deprecated: 'Use */ new', x: {$value: 1, $description: '$L \\\\u000a */ </style>'}}, n: {$value: 1}}");
    Files.writeString(folder.resolve("b.json"), "{n: {$value: '{old.x} * 2'}}");
    Build build =
        build(
            "@Theme @ImportTokens(\"a.json\") @ImportTokens(value = \"b.json\", mode = \"dark\") interface App {}");
    assertThat(build.text("AppTokens.java"))
        .contains("@deprecated Use &#42;/ new */\n  @Deprecated");
    assertThat(build.json("app.light.tokens.json").at("/old-x/$description").asText())
        .isEqualTo("$L \\u000a */ </style>");
    assertThat(build.text("app.css")).contains("--n: calc(var(--old-x) * 2);");
  }

  @Test
  void exportThenImportGivesTheSameValues() throws Exception {
    Build exported =
        Build.of(
            "@Theme(modes = {\"light\", \"dark\"}) interface Out extends OrchidTheme { @Token(\"7\") int z(); @Token(\"50%\") Length half(); @Token(\"linear-gradient(5deg, red, {page})\") Gradient wash(); }");
    Build imported =
        Build.with(
            List.of("-Ahueproof.importPath=" + exported.folder().resolve("com/acme")),
            "com.acme",
            "@Theme @ImportTokens(\"out.resolver.json\") interface In {}");
    assertThat(values(imported.theme("In"))).isEqualTo(values(exported.theme("Out")));
  }

  private static Map<String, List<?>> values(ProvenTheme<ThemeMode> theme) {
    return theme.tokens().stream()
        .collect(
            Collectors.toMap(
                DesignToken::name, token -> theme.modes().stream().map(token::in).toList()));
  }
}
