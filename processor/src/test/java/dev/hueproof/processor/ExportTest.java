package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.annotation.Format;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.export.Formats;
import dev.hueproof.processor.export.OutputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What needs no outside consumer. The checks in processor/src/it/formats load the files in the real
 * ones.
 */
class ExportTest {
  private static final String SMALL =
      """
      @Theme(title = "\\"\\\\(a)\\n.") @Export({Format.SWIFT, Format.FIGMA, Format.SWIFT})
      @Mode(name = "default", background = "#fff") @Mode(name = "2am", background = "#000")
      interface Acme {
        @Surface Rgba page();
        @Token("#10203080") Rgba self();
        @Token("1.5rem") Length gap();
        @Token("8px") @Token(when = "2am", value = "50%") Length corner();
        @Token("150ms") java.time.Duration quick();
        @Token("600 1.25rem/1.5 system-ui, Inter; letter-spacing: -0.01em") TextStyle body();
      }
      """;

  @ParameterizedTest
  @CsvSource({"StandardTheme, true", "EditorTheme, false"})
  void theStoredThemeGivesTheBytesThatTheCompilerWrites(String preset, boolean standard)
      throws Exception {
    Set<Format> schemes = EnumSet.range(Format.INTELLIJ, Format.WARP);
    List<Format> formats =
        Stream.of(Format.values()).filter(f -> schemes.contains(f) != standard).toList();
    String all = formats.stream().map(f -> "Format." + f).collect(Collectors.joining(","));
    Build build =
        Build.of("@Theme @Export({" + all + "}) interface Acme extends " + preset + " {}");
    ThemeSource source = StoredSource.read(build.text("Acme.hueproof"));
    SolvedTheme solved = Engine.solve(Definer.define(source));
    for (Format format : formats) {
      List<OutputFile> files = Formats.write(format, source, solved);
      assertThat(files).isNotEmpty();
      for (OutputFile file : files) {
        assertThat(file.text()).isEqualTo(build.text(file.path()));
      }
    }
  }

  @Test
  void theDocsListEveryFormat() throws Exception {
    String docs =
        Files.readString(Path.of("../docs/formats.md"))
            + Files.readString(Path.of("../docs/editors.md"));
    for (Format format : Format.values()) {
      assertThat(docs).contains("| `" + format + "` |");
    }
  }

  @Test
  void oneErrorListsEveryMissingRole() {
    List<String> errors =
        Build.of("@Theme @Export(Format.RADIX) interface Acme { @Surface Rgba page(); }").errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .contains("[export] for RADIX, theme acme lacks the roles border, card,");
    assertThat(errors.get(0)).contains("font-heading");
    assertThat(errors.get(0)).doesNotContain("page");
  }

  @Test
  void anOverrideThatLosesAPairIsAnError() {
    for (String override :
        List.of(
            "@Content(on = \"page\")",
            "@Content(usage = Usage.LARGE_TEXT)",
            "@Pin(mode = \"light\", value = \"#aaa\") @Waive(\"a test\")")) {
      String theme =
          "@Theme %s interface Acme extends StandardTheme { @Override %s Rgba textMuted(); }";
      Build.of(theme.formatted("", override)).succeeded();
      List<String> errors = Build.of(theme.formatted("@Export(Format.SHADCN)", override)).errors();
      assertThat(errors).hasSize(1);
      assertThat(errors.get(0)).contains("[export] for SHADCN");
      assertThat(errors.get(0)).contains("text-muted on muted as TEXT in ");
      assertThat(errors.get(0)).contains("(its muted-foreground on muted)");
    }
  }

  @Test
  void swiftEscapesNamesAndText() throws Exception {
    assertThat(Build.of(SMALL).text("acme.swift").lines().map(String::strip).toList())
        .containsAtLeast(
            "case default_, _2am",
            "public static let themeTitle = \"\\\"\\\\(a)\\u{a}.\"",
            "case (true, true): self = ._2am",
            "case ._2am: return rgba(0x000000FF)",
            "public var self_: Color { rgba(0x10203080) }",
            "public var gap: CGFloat { 24 }",
            "public var quick: TimeInterval { 0.15 }",
            "// Left out, for want of a type: corner.");
  }

  @Test
  void figmaGetsPixelsSecondsAndTheSameNamesInEachMode() throws Exception {
    Build build = Build.of(SMALL);
    JsonNode json = build.json("acme.default.figma.json");
    assertThat(json.at("/gap/$value").toString()).isEqualTo("{\"value\":24,\"unit\":\"px\"}");
    assertThat(json.at("/quick/$value").toString()).isEqualTo("{\"value\":0.15,\"unit\":\"s\"}");
    assertThat(json.at("/body/font-family/$value").asText()).isEqualTo("Inter");
    assertThat(json.at("/body/font-weight/$type").asText()).isEqualTo("number");
    assertThat(json.at("/body/letter-spacing/$value/value").asDouble()).isEqualTo(-0.2);
    for (String mode : List.of("default", "2am")) {
      List<String> names = new ArrayList<>();
      build.json("acme." + mode + ".figma.json").fieldNames().forEachRemaining(names::add);
      assertThat(names).containsExactly("page", "self", "gap", "quick", "body");
    }
  }

  @Test
  void figmaGetsOpacitiesAsPercentages() throws Exception {
    JsonNode json =
        Build.of(
                """
                @Theme @Export(Format.FIGMA)
                interface Acme {
                  @Surface Rgba page();
                  @Token("0.07") double opacityHover();
                  @Token("1") int fullOpacity();
                  @Token("1") @Token(when = "dark", value = "60") double opacityInPercent();
                  @Token("0.5") double ratio();
                }
                """)
            .json("acme.light.figma.json");
    assertThat(json.at("/opacity-hover/$value").toString()).isEqualTo("7");
    assertThat(json.at("/full-opacity/$value").toString()).isEqualTo("100");
    assertThat(json.at("/opacity-in-percent/$value").toString()).isEqualTo("1");
    assertThat(json.at("/ratio/$value").toString()).isEqualTo("0.5");
  }

  @Test
  void figmaGetsItsOwnFontsUnlessTheThemeNamesOneFirst() throws Exception {
    JsonNode json =
        Build.of(
                """
                @Theme @Export(Format.FIGMA)
                interface Acme extends dev.hueproof.preset.StandardTheme {
                  @Override @Palette("#1d4ed8") Rgba brand();
                  @Token("'Segoe UI', system-ui") FontStack named();
                  @Token("ui-serif, Georgia") FontStack book();
                  @Token("cursive") FontStack hand();
                }
                """)
            .json("acme.light.figma.json");
    assertThat(
            Stream.of(
                    "font-body",
                    "font-heading",
                    "type-body/font-family",
                    "font-code",
                    "named",
                    "book",
                    "hand")
                .map(name -> json.at("/" + name + "/$value").asText())
                .toList())
        .containsExactly(
            "Inter", "Inter", "Inter", "Roboto Mono", "Segoe UI", "Noto Serif", "Caveat")
        .inOrder();
  }
}
