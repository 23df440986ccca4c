package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.cli.Run;
import dev.hueproof.processor.cli.TestThemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
  private static final String PAGE = "@Surface Rgba page(); ";
  private static final String LIGHT = "@Mode(name = \"light\", background = \"#fff\") ";
  private static final String TEXT = "@Content(on = \"page\") @Pin(\"%s\") Rgba text(); ";

  @TempDir Path folder;
  private int themes;

  @Test
  void listsTokensInEachModeAndVariation() throws IOException {
    String compact = "@Density({\"regular\", \"compact\"})";
    Path old =
        source(
            compact,
            PAGE
                + """
            @Token("red") Rgba gone();
            @Token("red") @Token(when = "dark", value = "#0008") Rgba tint();
            @Token("1px solid {tint}") Border edge();
            @Token("8px") Length gap();
            """);
    Path now =
        source(
            compact,
            PAGE
                + """
            @Token("2rem") Length fresh();
            @Token("red") @Token(when = "dark", value = "#0009") Rgba tint();
            @Token("1px solid {tint}") Border edge();
            @Token("8px") @Token(when = "compact", value = "6px") Length gap();
            """);
    assertThat(Run.of("diff", old, now).out().replace("\r", ""))
        .isEqualTo(
            """
            look: 1 token removed, 1 token added, 3 tokens changed, 1 stylesheet changed.

            Tokens removed
              Token  Modes  Value
              gone   all    #ff0000

            Tokens added
              Token  Modes  Value
              fresh  all    2rem

            Tokens changed
              Token             Modes  Old                  New
              edge              dark   1px solid #00000088  1px solid #00000099
              gap when compact  all    8px                  6px
              tint              dark   #00000088            #00000099

            Other changes
              Change              What
              stylesheet changed  look.css
            """);
    JsonNode answer = Run.json("diff", old, now, "--fail-on-removed");
    assertThat(answer.get("exitCode").asInt()).isEqualTo(1);
    assertThat(Run.rows(answer.at("/themes/0/removed"), "token", "cssName"))
        .containsExactly("gone --gone");
    assertThat(answer.at("/themes/0/changed/1").toString())
        .isEqualTo(
            "{\"token\":\"gap\",\"mode\":\"light\",\"when\":[\"compact\"],\"old\":\"8px\",\"new\":\"6px\",\"distance\":null}");
  }

  @Test
  void saysHowEachPairIsWorseOff() throws IOException {
    String common = PAGE + "@Surface Rgba card(); ";
    Path old =
        source(
            LIGHT,
            common
                + """
            @Content(on = "page") @Pin("#000") Rgba fainter();
            @Content(on = "page") @Pin("#767676") Rgba stronger();
            @Content(on = {"page", "card"}) @Pin("#000") Rgba moved();
            @Content(on = "page") @Pin("#000") Rgba logo();
            @Content(on = "page") @Pin("#767676") Rgba icon();
            @Content(on = "page") @Pin("#000") Rgba gone();
            """);
    Path now =
        source(
            LIGHT,
            common
                + """
            @Content(on = "page") @Pin("#767676") Rgba fainter();
            @Content(on = "page") @Pin("#000") Rgba stronger();
            @Content(on = "page") @Pin("#000") Rgba moved();
            @Content(on = "page") @Pin("#999") @Waive("A logo.") Rgba logo();
            @Content(on = "page", usage = Usage.UI) @Pin("#767676") Rgba icon();
            """);
    JsonNode pairs = Run.json("diff", old, now).at("/themes/0/pairs");
    assertThat(Run.rows(pairs, "change", "foreground", "background"))
        .containsExactly(
            "unproven moved card", "waived logo page", "lowered icon page", "shrunk fainter page")
        .inOrder();
    assertThat(pairs.at("/3/old/margin").asText()).isEqualTo("4.6666");
    assertThat(Run.of("diff", old, now).out())
        .contains("fainter on page  light  21:1  4.54:1  4.5:1 as text");
  }

  @Test
  void aBuildIsReadAsShippedAndNeverSolvedAgain() throws IOException {
    Path source = source(LIGHT, PAGE + TEXT.formatted("#333"));
    Path build = build(source);
    edit(build.resolve("look.light.tokens.json"), "#333333", "#777777");
    edit(build.resolve("look.contrast.json"), "12.6346", "4.478");
    JsonNode theme = Run.json("diff", source, build).at("/themes/0");
    assertThat(Run.rows(theme.get("changed"), "token", "old", "new"))
        .containsExactly("text #333333 #777777");
    assertThat(Run.rows(theme.get("pairs"), "change")).containsExactly("failing");
  }

  @Test
  void namesModesVariationsAndCssNames() throws IOException {
    String media = "@Media(name = \"isWide\", query = \"(width >= {wideFrom})\") ";
    String body = PAGE + "@Token(\"%s\") Length wideFrom();";
    Path old = source(media + "@Density({\"regular\", \"compact\"})", body.formatted("40rem"));
    Path now =
        source(
            media + LIGHT + "@Mode(name = \"dim\", background = \"#222\")",
            body.formatted("50rem"));
    edit(now, "@Theme", "@Theme(prefix = \"myApp\")");
    JsonNode theme = Run.json("diff", old, now).at("/themes/0");
    assertThat(Run.rows(theme.get("other"), "kind", "name", "change", "new"))
        .containsExactly(
            "mode dark removed null",
            "mode dim added null",
            "variation regular removed null",
            "variation compact removed null",
            "variation is-wide changed (width >= 50rem)",
            "stylesheet look.css changed null");
    assertThat(Run.rows(theme.get("cssNames"), "old", "new")).contains("--page --my-app-page");
  }

  @Test
  void onlyALostNameFails() throws IOException {
    Path plain = build(source("", PAGE));
    Path more = build(source("", "@Token(\"red\") Rgba added(); " + PAGE));
    Path minified = build(source("@Css(minify = true)", PAGE));
    assertThat(Run.of("diff", plain, more, "--fail-on-removed").exitCode()).isEqualTo(0);
    assertThat(Run.of("diff", more, plain, "--fail-on-removed").exitCode()).isEqualTo(1);
    assertThat(Run.of("diff", more, plain).exitCode()).isEqualTo(0);
    assertThat(Run.of("diff", plain, minified, "--fail-on-removed").exitCode()).isEqualTo(1);
    Run unminified = Run.of("diff", minified, plain, "--fail-on-removed");
    assertThat(unminified.out()).contains("1 CSS name changed");
    assertThat(unminified.exitCode()).isEqualTo(0);

    Files.copy(minified.resolve("look.css.map.json"), more.resolve("look.css.map.json"));
    assertThat(Run.of("diff", plain, more).out()).doesNotContain("CSS name");
  }

  @Test
  void readsAJarWhoseClassesAndResourcesLieBelowItsRoot() throws IOException {
    Path source = source("", PAGE);
    edit(source, "@Theme", "@Theme(name = \"My Shop\", resources = \"/static/./css\")");
    Path build = build(source);
    Path jar = folder.resolve("app.WAR");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(build)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(
            new ZipEntry(
                "WEB-INF/classes/" + build.relativize(file).toString().replace('\\', '/')));
        zip.write(
            ("\ufeff" + new String(Files.readAllBytes(file), UTF_8).replace("\n", "\r\n"))
                .getBytes(UTF_16LE));
      }
    }
    assertThat(Run.of("diff", jar, source).out().strip()).isEqualTo("my-shop: no change.");
  }

  @Test
  void matchesThemesByName() throws IOException {
    Path look = source("", PAGE);
    Path sources = look.getParent();
    Path one = build(look);
    Files.writeString(
        sources.resolve("Night.java"),
        "@dev.hueproof.annotation.Theme interface Night extends Look {}");
    Path two = build(sources);
    assertThat(Run.of("diff", one, two).out().lines().toList())
        .containsExactly("look: no change.", "night: theme added.");
    assertThat(Run.of("diff", two, one, "--fail-on-removed").exitCode()).isEqualTo(1);
    assertThat(Run.of("diff", two, look).out().strip()).isEqualTo("look: no change.");
    assertThat(Run.of("diff", one, sources.resolve("Night.java")).out()).contains("look -> night");
  }

  @Test
  void aBigChangeIsSummedUpFirstAndCutShort() throws IOException {
    String scale = "@Token(value = \"n * %s\", steps = \"1 to 30\") Length space();";
    Path old = build(source("", scale.formatted("4px")));
    Path now = build(source("", scale.formatted("5px")));
    String text = Run.of("diff", old, now).out();
    assertThat(text).startsWith("look: 30 tokens changed");
    assertThat(text).containsMatch("dark +30 +0");
    assertThat(text).contains("10 more rows; --all lists them.");
    assertThat(text).doesNotContain("space-30");
    assertThat(Run.of("diff", old, now, "--all").out())
        .containsMatch("space-30 +all +120px +150px");
    assertThat(Run.json("diff", old, now).at("/themes/0/changed").size()).isEqualTo(60);
  }

  @Test
  void theDocsShowRealOutput() throws IOException {
    String text = "@Content(on = \"page\") @Pin(mode = \"light\", value = \"%s\") Rgba text();";
    Path old = source("", PAGE + text.formatted("#333") + "@Token(\"16px\") Length gutter();");
    Path now = source("", PAGE + text.formatted("#767676"));
    assertThat(Files.readString(Path.of("../docs/diff.md")))
        .contains(Run.of("diff", old, now).out().replace("\r", "").replace("look", "acme") + "```");
  }

  @Test
  void usersTextStaysTextInMarkdown() throws IOException {
    Path old = source(LIGHT, PAGE + TEXT.formatted("#333"));
    String waiver = "@Waive(\"</details> @all \\\\|`x`\\n# 1\") ";
    Path now = source(LIGHT, PAGE + waiver + TEXT.formatted("#999"));
    assertThat(Run.of("diff", old, now, "--markdown").out().lines().toList())
        .containsAtLeast(
            "| `text on page` | `light` | 12.63:1 | 2.84:1 | 4.5:1 as text | `</details> @all \\`\\|`` `x` # 1 `` |",
            "| `text` | `light` | `#333333` | `#999999` |");
  }

  @Test
  void aDamagedBuildIsRefusedRatherThanCompared() throws IOException {
    Path source = source("", PAGE + "@Token(\"red\") Rgba tint();");
    Path good = build(source);
    Path bad = build(source);
    Path dark = bad.resolve("look.dark.tokens.json");
    edit(dark, "\"tint\"", "\"other\"");
    assertThat(Run.of("diff", good, bad).refusal())
        .contains("look.dark.tokens.json: it lacks tint");
    edit(dark, "\"hex\"", "\"hx\"");
    assertThat(Run.of("diff", good, bad).refusal()).contains("in page, \"hex\" is missing");
    Files.writeString(dark, "{\n\"page\":");
    assertThat(Run.of("diff", good, bad).refusal()).contains("broken on line 2");
    Files.delete(dark);
    assertThat(Run.of("diff", good, bad).refusal()).contains("look.dark.tokens.json is missing");
    edit(bad.resolve("look.contrast.json"), "\"formatVersion\": 1", "\"formatVersion\": 2");
    assertThat(Run.of("diff", good, bad).refusal()).contains("not in format 1");

    assertThat(Run.of("diff", good, good.resolve("look.css")).refusal()).contains("is not a jar");
    assertThat(Run.of("diff", good, Files.createDirectory(folder.resolve("empty"))).refusal())
        .contains("there is no theme in");
    assertThat(Run.of("diff", good, folder).refusal()).contains("holds both");
    assertThat(Run.of("diff", good, source("", "Rgba page(")).refusal()).contains("Look.java:");
  }

  private Path source(String annotations, String body) throws IOException {
    Path file =
        TestThemes.write(
            Files.createDirectory(folder.resolve("src" + themes++)), annotations, body);
    return Files.writeString(file, "import dev.hueproof.value.*; " + Files.readString(file));
  }

  private Path build(Path source) {
    Path out = folder.resolve("out" + themes++);
    assertThat(Run.of("build", source, "-o", out).err()).isEmpty();
    return out;
  }

  private static void edit(Path file, String from, String to) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(from);
    Files.writeString(file, text.replace(from, to));
  }
}
