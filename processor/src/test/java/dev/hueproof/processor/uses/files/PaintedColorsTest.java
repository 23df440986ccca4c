package dev.hueproof.processor.uses.files;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaintedColorsTest {
  /** Fitted to sRGB the pair passes. Chromium clips it, and paints just under 4.28:1. */
  @Test
  void aLiteralOutsideSrgbIsJudgedAsBrowsersPaintIt(@TempDir Path folder) throws IOException {
    List<String> faults =
        Checks.faults(
            Checks.PLAIN,
            folder.resolve("a.css"),
            ".a { background: oklch(75.1% 0.1814 22.37); color: oklch(35.1% 0.1814 22.37) }");
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).contains("4.27:1");
  }
}
