package dev.hueproof.model.source;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.text.Names;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredSourceTest {
  /** Users' jars hold this form, so every release must read it. */
  private static final String FORMAT_1 =
      """
      hueproof-theme\t1
      theme\tPaper\tTab\\u0009and \\u005cu \\u00e9
      @\tTheme
      .modes
      method\tbrand\tdev.hueproof.color.Rgba\t.
      @\tPalette
      .value\tred\t#00f
      """;

  private static final ThemeSource SOURCE =
      new ThemeSource(
          "Paper",
          "Tab\tand \\u \u00e9",
          List.of(new Declaration("Theme", Map.of("modes", List.of()))),
          List.of(
              new MethodSource(
                  "brand",
                  "dev.hueproof.color.Rgba",
                  ".",
                  List.of(new Declaration("Palette", Map.of("value", List.of("red", "#00f")))))));

  @Test
  void readsAndWritesFormatOne() {
    assertThat(StoredSource.write(SOURCE)).isEqualTo(FORMAT_1);
    assertThat(StoredSource.read(FORMAT_1)).isEqualTo(SOURCE);
    assertThat(StoredSource.read(FORMAT_1.replace("\n", "\r\n"))).isEqualTo(SOURCE);
  }

  @Test
  void refusesWhatItCannotTrust() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> StoredSource.read(FORMAT_1.replace("\t1", "\t2"))))
        .hasMessageThat()
        .contains("older than the processor");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> StoredSource.read(FORMAT_1.replace("method", "m"))))
        .hasMessageThat()
        .contains("line 5");
  }

  @ParameterizedTest
  @CsvSource({
    "textMuted, text-muted",
    "onURLBar2, on-url-bar2",
    "h1, h1",
    "my_theme, my-theme",
    "High Contrast, high-contrast",
    "ID, id"
  })
  void namesBecomeKebabCase(String name, String kebab) {
    assertThat(Names.kebab(name)).isEqualTo(kebab);
  }
}
