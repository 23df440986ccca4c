package dev.hueproof.processor.imports;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.ImportRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A file that ships as it is has its colours clipped, and a theme's import has them fitted. */
class GamutTest {
  private static final TextFile FILE =
      new TextFile(
          ImportRoot.of(Path.of("")),
          "a.css",
          """
          :root {
            --alert: oklch(75.1% 0.1814 22.37); --ink: oklch(35.1% 0.1814 22.37);
            --wide: color(srgb 1.5 0.5 -0.5); --mixed: color-mix(in srgb, var(--wide), gray);
            --veil: color(srgb 1.5 0.5 0.5 / 50%);
          }""");
  private static final ImportedTokens PAINTED = read(ImportRequest.of(FILE).with("", List.of()));
  private static final ImportedTokens FITTED =
      read(new ImportRequest(FILE, "", "", List.of(), List.of()));

  private static ImportedTokens read(ImportRequest request) {
    return TokenImporter.read(List.of(request), List.of("light"), Set.of());
  }

  private static Rgba color(ImportedTokens tokens, String name) {
    return tokens.methods().stream()
        .filter(method -> method.name().equals(name))
        .map(method -> Rgba.parse(method.annotations().get(0).value(Attribute.VALUE)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void clippingFailsAPairThatFittingPasses() {
    assertThat(Contrast.ratio(color(PAINTED, "ink"), color(PAINTED, "alert")))
        .isWithin(0.01)
        .of(4.28);
    assertThat(Contrast.ratio(color(FITTED, "ink"), color(FITTED, "alert"))).isAtLeast(4.5);
  }

  @Test
  void aMixIsClippedOnceAtTheEnd() {
    assertThat(color(PAINTED, "wide").hex()).isEqualTo("#ff8000");
    assertThat(color(PAINTED, "mixed").hex()).isEqualTo("#ff8000");
  }

  @Test
  void aTranslucentColourThatNoHexMatchesIsNamed() {
    assertThat(PAINTED.skipped().stream().map(ImportedTokens.Skipped::name))
        .containsExactly("veil");
    assertThat(FITTED.skipped()).isEmpty();
  }
}
