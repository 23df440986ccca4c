package dev.hueproof.processor.diff;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.processor.cli.Run;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedThemeReaderTest {
  /** The generated constants are written by other code than the files that are read. */
  @ParameterizedTest
  @CsvSource({
    "src/test/expected/kit/input, app.Kit",
    "src/test/expected/libraries/input, app.Shop"
  })
  @SuppressWarnings("unchecked")
  void readsWhatTheGeneratedConstantsHold(Path sources, String type, @TempDir Path out)
      throws Exception {
    assertThat(Run.of("build", sources, "-o", out).exitCode()).isEqualTo(0);
    ShippedTheme theme =
        ShippedThemeReader.readAll(BuildFiles.inFolder(out))
            .get(type.replace('.', '/') + ".hueproof");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
      List<DesignToken<ThemeMode, ?>> constants =
          (List<DesignToken<ThemeMode, ?>>)
              loader.loadClass(type + "Tokens").getMethod("all").invoke(null);
      assertThat(theme.tokens().keySet())
          .containsExactlyElementsIn(constants.stream().map(DesignToken::name).toList());
      for (DesignToken<ThemeMode, ?> constant : constants) {
        ShippedToken token = theme.tokens().get(constant.name());
        assertThat(token.cssName()).isEqualTo(constant.cssName());
        for (ThemeMode mode : (ThemeMode[]) loader.loadClass(type + "Mode").getEnumConstants()) {
          assertWithMessage(token.name())
              .that(token.value(mode.modeName(), List.of()))
              .isEqualTo(ValueType.source(constant.in(mode)));
        }
      }
    }
  }
}
