package dev.hueproof.processor.cli.terminal;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Ansi;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StandardStreamsTest {
  @Test
  void theEnvironmentDecidesWhichColoursATerminalGets() {
    assertThat(StandardStreams.colorsOf(Map.of("TERM", "xterm", "NO_COLOR", "1"))).isNull();
    assertThat(StandardStreams.colorsOf(Map.of("TERM", "dumb"))).isNull();
    assertThat(StandardStreams.colorsOf(Map.of("TERM", "xterm", "NO_COLOR", "")))
        .isEqualTo(Ansi.INDEXED);
    assertThat(StandardStreams.colorsOf(Map.of("TERM", "xterm", "COLORTERM", "truecolor")))
        .isEqualTo(Ansi.TRUE_COLOR);
  }
}
