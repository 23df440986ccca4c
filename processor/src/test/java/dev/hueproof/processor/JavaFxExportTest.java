package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JavaFX formats state their pairs to the proof. */
class JavaFxExportTest {
  private static Build export(String formats, String methods) {
    return Build.of(
        "@Theme(modes = \"light\") @Export({%s}) interface Acme extends StandardTheme { %s }"
            .formatted(formats, methods));
  }

  @Test
  void anOverrideThatLosesAPairIsReported() {
    for (String format : List.of("Format.JAVAFX", "Format.ATLANTAFX")) {
      List<String> errors =
          export(format, "@Override @Content(on = \"page\") @Pin(\"#767676\") Rgba textMuted();")
              .errors();
      assertThat(errors).hasSize(1);
      assertThat(errors.get(0)).contains("[export]");
      assertThat(errors.get(0)).contains("text-muted on ");
    }
  }

  @Test
  void aPinnedLinkIsDarkenedOnlyOnSelectedRows() throws Exception {
    Build build =
        export("Format.JAVAFX, Format.ATLANTAFX", "@Override @Pin(\"#2366dc\") Rgba link();");
    build.succeeded();
    String css = build.text("acme.light.atlantafx.css");
    Rgba selection = colors("-token-selection", css).get(0);
    List<Rgba> links = colors("-color-link-fg", css);
    assertThat(links.get(0)).isEqualTo(Rgba.parse("#2366dc"));
    assertThat(Contrast.ratio(links.get(0), selection)).isLessThan(4.5);
    assertThat(Contrast.ratio(links.get(1), selection)).isAtLeast(4.5);
  }

  private static List<Rgba> colors(String name, String css) {
    return Pattern.compile(name + ": (#\\w+)")
        .matcher(css)
        .results()
        .map(match -> Rgba.parse(match.group(1)))
        .toList();
  }
}
