package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HexifyTest {
  /** Only the holes are colours to replace. */
  private static final String SHEET =
      """
      /* caf\u00e9: oklch(0 0 0) */
      @supports (color: oklch(0 0 0)) and (color: color-mix(in lab, red, red)) {
      \t.a::after { content: "\\"oklch(0 0 0)"; color :  %s !important ;; }
      }
      .oklch\\(0\\) { background: url(oklch\\(0.png), url( 'oklch(0 0 0)' ) %s; --my-oklch: my-oklch(0 0 0) }""";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.css"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 0",
    "UTF-8, 1",
    "UTF-8, 2",
    "UTF-16LE, 1",
    "UTF-16BE, 0",
    "UTF-32LE, 1",
    "UTF-32BE, 0",
    "windows-1252, 0"
  })
  void leavesEveryOtherByte(String charset, int marks) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String sheet = "\ufeff".repeat(marks) + SHEET.replace("\n", lineEnd);
      Path file =
          Files.write(
              folder.resolve("a.css"),
              sheet.formatted("OKLCH(100% 0 0)", "oklch(0 /* ) */ 0 0)").getBytes(charset));
      byte[] expected = sheet.formatted("#ffffff", "#000000").getBytes(charset);
      assertThat(Run.of("hexify", file).bytes()).isEqualTo(expected);
      JsonNode answer = Run.json("hexify", file, "--in-place");
      assertThat(Run.rows(answer.get("replaced"), "line")).containsExactly("3", "5");
      assertThat(answer.get("unresolved").size()).isEqualTo(0);
      assertThat(Files.readAllBytes(file)).isEqualTo(expected);
    }
  }

  /** The hex is what Chromium paints. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "oklch(63.7% 0.237 25.331) | #fb2c36",
        "oklch(0.7 0.3 150) | #00cb00",
        "oklch(1 0 0 / 10%) | #ffffff1a",
        "color-mix(in srgb, black, white) | #808080",
        "color-mix(in oklab, black, white) | #636363",
        "color-mix(in oklab,var(--red)30%,transparent) | #fb2c364d",
        "color-mix(in oklab, oklch(0 0 none), white) | #636363",
        "oklch(var(--own) 0 0) | #636363",
        "linear-gradient(oklch(0 0 0)0%,transparent) | linear-gradient(#000000 0%,transparent)",
        "color-mix(in hsl, red, blue) | #ff00ff",
        "color-mix(in srgb, rgb(none 0 0), red) | #ff0000",
        "oklch(from #336699 l c h / 50%) | #33669980",
        "rgb(from var(--red) b g r) | #362cfb",
        "rgb(calc(2 * 8) 0 0) | #100000",
        "lab(100 0 0) hwb(0 0% 0%) color(srgb 0 0 1) | #ffffff #ff0000 #0000ff",
        "rgb(1 2 3) hsl(var(--own) 0% 0%) | rgb(1 2 3) hsl(var(--own) 0% 0%)",
      })
  void resolves(String value, String expected) throws IOException {
    Path file =
        file(
            "@layer theme{:root,:host{--red:oklch(63.7% .237 25.331)}}a{--own:.5;color:"
                + value
                + "}");
    assertThat(Run.json("hexify", file).get("css").asText()).endsWith("color:" + expected + "}");
  }

  @Test
  void fitsAsTheCompilerDoes() throws IOException {
    Run run = Run.of("hexify", file("a{color:oklch(0.7 0.3 150)}"), "--gamut", "fit");
    assertThat(run.out()).isEqualTo("a{color:" + Rgba.parse("oklch(0.7 0.3 150)") + "}");
    assertThat(run.out()).doesNotContain("#00cb00");
    assertThat(run.err()).contains("1 fitted to sRGB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "color-mix(in oklab, var(--modal), red) | --modal has more than one value",
        "color-mix(in oklab, var(--local), red) | --local is set only under another selector",
        "color-mix(in oklab, var(--absent, blue), red) | --absent is not set in this file",
        "color-mix(in oklab, var(--loop), red) | cycle",
        "color-mix(in oklab, currentcolor, red) | depends on the page",
        "color-mix(in oklch, oklch(0.5 0.1 none), currentcolor) | depends on the page",
        "color-mix(in cmyk, blue, red) | no colour space named",
        "oklch(from gray l 0.1 h) | the hue of a grey",
        "oklch(from red calc(l + 10%) c h) | numbers, percentages and angles",
        "linear-gradient(oklch(0.5 0.1 20), currentcolor) | hex would change how it blends",
        "linear-gradient(oklch(0.5 0.1 20) 2em, blue) | both em and %",
        "oklch(0.5, 0.1, 20) | commas",
      })
  void leavesAndNamesWhatItCannotResolve(String value, String reason) throws IOException {
    String sheet =
        ":root{--modal:red;--loop:var(--loop)}.dark{--modal:blue;--local:red}\na{color:"
            + value
            + "}";
    Run run = Run.of("hexify", file(sheet));
    assertThat(run.out()).isEqualTo(sheet);
    assertThat(run.err()).contains("a.css:2: left " + value + ": ");
    assertThat(run.err()).contains(reason);
  }

  @Test
  void refusesDeepNestingOnceAndGoesOn() throws IOException {
    String mix = "color-mix(in srgb, ".repeat(2000) + "red" + ", blue)".repeat(2000);
    String sheet = "a{color:" + mix + ";background:linear-gradient(" + mix + ", red)}\nb{color:%s}";
    JsonNode answer = Run.json("hexify", file(sheet.formatted("oklch(0 0 0)")));
    assertThat(answer.get("css").asText()).isEqualTo(sheet.formatted("#000000"));
    assertThat(Run.rows(answer.get("unresolved"), "reason"))
        .containsExactly("it nests more than 32 deep", "it nests more than 32 deep");
  }

  @Test
  void losesNoFile() throws IOException {
    Path file = file("a{color:oklch(0 0 0)}");
    Path other = Files.writeString(folder.resolve("b.css"), "b{color:oklch(0 0 0)");
    assertThat(Run.of("hexify", file, "-o", other).refusal()).contains("is there already");
    assertThat(Run.of("hexify", other, "--in-place").refusal())
        .contains("b.css:1: this { is never closed");
    assertThat(Run.of("hexify", file, "-o", folder.resolve("new/c.css")).exitCode()).isEqualTo(0);
    assertThat(Files.readString(folder.resolve("new/c.css"))).isEqualTo("a{color:#000000}");
    assertThat(Files.readString(file)).isEqualTo("a{color:oklch(0 0 0)}");
    assertThat(Files.readString(other)).isEqualTo("b{color:oklch(0 0 0)");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void inPlaceKeepsLinksAndPermissions() throws IOException {
    Path file = file("a{color:oklch(0 0 0)}");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.css"), file);
    Run.of("hexify", link, "--in-place");
    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(Files.readString(file)).isEqualTo("a{color:#000000}");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
    assertThat(folder.toFile().list()).hasLength(2);
  }
}
