package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an export for FlatLaf does with a theme that overrides its preset. */
class FlatLafPairsTest {
  private static Build build(String annotations, String members) {
    return Build.of(
        "@Theme @Export(Format.FLATLAF) %s interface Acme extends dev.hueproof.preset.StandardTheme { %s }"
            .formatted(annotations, members));
  }

  private static double ratio(Build build, String first, String second) throws IOException {
    Properties look = new Properties();
    look.load(new StringReader(build.text("acme.light.flatlaf.properties")));
    return Contrast.ratio(
        Rgba.parse(look.getProperty(first)), Rgba.parse(look.getProperty(second)));
  }

  @Test
  void anOverrideThatLosesAPairIsReported() {
    Build build = build("", "@Override @Token(\"#777\") Rgba onSelection();");
    assertThat(String.join("\n", build.errors())).contains("on-selection on selection");
  }

  @Test
  void aPinnedLinkIsReadableInASelectedRow() throws IOException {
    Build build = build("", "@Override @Pin(mode = \"light\", value = \"#2563eb\") Rgba link();");
    assertThat(ratio(build, "@accentLinkColor", "@selectionBackground")).isAtLeast(4.5);
  }

  @Test
  void focusShowsOnAnEdgeThatIsAlreadyBlack() throws IOException {
    Build build = build("", "@Override @Token(\"light-dark(#000, #fff)\") Rgba inputBorder();");
    assertThat(ratio(build, "Component.focusedBorderColor", "Component.borderColor")).isAtLeast(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Mode(name = \"dark\", background = \"#444444\")",
        "@Mode(name = \"light\", background = \"#d8d8d8\")"
      })
  void aPageThatLeavesLittleRoomStillExports(String mode) {
    build(mode, "").succeeded();
  }
}
