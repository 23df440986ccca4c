package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code Format.BOOTSTRAP} accepts and refuses. A browser tests what the file paints. */
class BootstrapTest {
  private static Build build(String annotations, String methods) {
    return Build.of(
        "@Theme @Export(Format.BOOTSTRAP) %s interface Acme extends StandardTheme { %s }"
            .formatted(annotations, methods));
  }

  @Test
  void anOverrideThatLosesAPairIsReported() {
    List<String> errors =
        build("", "@Override @Pin(mode = \"light\", value = \"#aaa\") @Waive(\"dim\") Rgba link();")
            .errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains("[export]");
    assertThat(errors.get(0)).contains("link on page as TEXT in light is 2.32:1");
  }

  @Test
  void modesArePickedAsInTheThemesOwnStylesheet() throws IOException {
    assertThat(build("@Css(attribute = \"data-look\")", "").text("acme.bootstrap.css"))
        .contains("[data-look=\"dark\"]");
    String byClass = build("@Css(modes = ModeSelector.CLASS)", "").text("acme.bootstrap.css");
    assertThat(byClass).contains("[class~=\"dark\"]");
    assertThat(byClass).doesNotContain("data-mode");
  }
}
