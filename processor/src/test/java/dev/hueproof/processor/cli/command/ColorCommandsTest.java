package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.cli.Run;
import dev.hueproof.processor.cli.TestThemes;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.processor.inspect.EngineQueries;
import dev.hueproof.processor.inspect.PairVerdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** contrast, convert and scale. */
class ColorCommandsTest {
  @TempDir Path folder;

  @Test
  void contrastGivesThePublishedMeasures() throws IOException {
    // The Lc is a test vector of apca-w3.
    JsonNode answer = Run.json("contrast", "#888", "white");
    assertThat(answer.get("ratio").asDouble()).isWithin(0.005).of(3.54);
    assertThat(answer.get("lc").asDouble()).isWithin(1e-4).of(63.0564);
    assertThat(answer.get("nearest").asText()).isEqualTo("#767676");
  }

  @ParameterizedTest
  @CsvSource({
    "767676 fff, 0",
    "777 fff, 1",
    "777 fff --usage large-text, 0",
    "777 fff --usage LARGE_TEXT --level AAA, 1",
    "767676 fff --model apca, 1",
    "0004 fff, 1",
    "fff 000c --over white, 0",
    "fff 0004 --over white, 1",
  })
  void contrastExitsByTheCriterion(String line, int exitCode) {
    assertThat(Run.of((Object[]) ("contrast " + line).split(" ")).exitCode()).isEqualTo(exitCode);
  }

  @Test
  void aFailureHasANearestColourThatPassesUnlessNoneCan() throws IOException {
    Random random = new Random(7);
    for (int i = 0; i < 200; i++) {
      Rgba front = Rgba.fromArgb(random.nextInt());
      Rgba back = Rgba.fromArgb(random.nextInt()).withAlpha(1);
      PairVerdict verdict =
          EngineQueries.judge(
              front, back, new Criterion(Usage.TEXT, Level.AAA, ContrastModel.WCAG));
      assertThat(verdict.passes()).isEqualTo(Contrast.ratio(front, back) >= 7);
      boolean possible =
          Math.max(Contrast.ratio(Rgba.BLACK, back), Contrast.ratio(Rgba.WHITE, back)) >= 7;
      assertWithMessage("%s on %s", front, back)
          .that(verdict.nearest() != null)
          .isEqualTo(possible && !verdict.passes());
      if (verdict.nearest() != null) {
        assertThat(Contrast.ratio(verdict.nearest(), back)).isAtLeast(7.0);
      }
    }
    assertThat(Run.of("contrast", "000", "777", "--level", "aaa").out())
        .contains("No colour does that");
  }

  @Test
  void theNearestColourIsTheCompilers() throws IOException {
    Path theme =
        TestThemes.write(
            folder,
            "@Mode(name = \"day\", background = \"#fff\")",
            "@Surface @Pin(\"#fde68a\") Rgba note(); @Content(on = \"note\") @Pin(\"#e11d48\") Rgba alert();");
    assertThat(Run.of("build", theme, "-o", folder).err())
        .contains("passes is " + Run.json("contrast", "e11d48", "fde68a").get("nearest").asText());
  }

  @ParameterizedTest
  @CsvSource({"TAILWIND, 11", "RADIX, 36", "SHADES, 7"})
  void theScalesAreTheCompilers(String scale, int count) throws IOException {
    Path theme =
        TestThemes.write(
            folder, "", "@Palette(value = \"#12a594\", scale = Scale." + scale + ") Rgba sea();");
    Run.of("build", theme, "-o", folder);
    String[] modes = Files.readString(folder.resolve("look.css")).split("color-scheme: dark", 2);
    JsonNode steps = Run.json("scale", "12a594", "--scale", scale).get("steps");
    assertThat(steps.size()).isEqualTo(count);
    for (JsonNode step : steps) {
      String property = "--sea-" + step.get("name").asText() + ": ";
      assertThat(modes[0]).contains(property + step.get("light").asText());
      assertThat(modes[scale.equals("RADIX") ? 1 : 0])
          .contains(property + step.get("dark").asText());
    }
    assertThat(Run.of("scale", "12a594", "--scale", scale).out())
        .containsMatch("#12a594.*your colour");
  }

  @Test
  void convertsToFormsThatReadBack() throws IOException {
    Random random = new Random(7);
    for (int i = 0; i < 20; i++) {
      Rgba color = Rgba.fromArgb(random.nextInt() | (i % 2 == 0 ? 0xff000000 : 0));
      JsonNode answer = Run.json("convert", color);
      for (String space : List.of("hex", "rgb", "hsl", "oklch", "oklab", "p3")) {
        assertWithMessage(space).that(Rgba.parse(answer.get(space).asText())).isEqualTo(color);
      }
      assertThat(answer.get("inGamut").asBoolean()).isTrue();
    }
    assertThat(Run.of("convert", "rebeccapurple").out()).contains("hsl(270 50% 40%)");
    assertThat(Run.of("convert", "color(display-p3 0 1 0)").out())
        .contains("Clipped, it is #00ff00");
    assertThat(Run.json("convert", "color-mix(in srgb, red, blue)").get("hex").asText())
        .isEqualTo("#800080");
  }

  @Test
  void aPairOutsideSrgbMustAlsoPassAsBrowsersClipIt() {
    Run run = Run.of("contrast", "oklch(35.1% 0.1814 22.37)", "oklch(75.1% 0.1814 22.37)");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("4.27:1");
    assertThat(Run.of("contrast", "rgb(from white calc(r - 255) 0 0)", "fff").out())
        .contains("21.00:1");
  }
}
