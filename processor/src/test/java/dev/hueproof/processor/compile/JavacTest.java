package dev.hueproof.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavacTest {
  private static final String IMPORTS =
      "import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba;\n";

  @Test
  void buildsInMemoryAndWatchesWhatItRead(@TempDir Path folder) throws IOException {
    Path parent =
        Files.writeString(
            folder.resolve("Base.java"), IMPORTS + "interface Base { @Surface Rgba page(); }");
    Path sheet = Files.writeString(folder.resolve("gaps.css"), ":root { --gap: 4px }");
    SourceText source =
        SourceText.of(
            folder.resolve("Look.java"),
            IMPORTS + "@Theme @ImportTokens(\"gaps.css\") interface Look extends Base {}");
    FileWatcher watcher = new FileWatcher();

    CompileResult result =
        new Javac(List.of(), List.of(folder), List.of()).build(List.of(source), watcher);

    assertThat(result.errors()).isEmpty();
    assertThat(result.files().keySet()).containsAtLeast("look.css", "LookTokens.class");
    assertThat(folder.toFile().list()).asList().containsExactly("Base.java", "gaps.css");
    assertThat(watcher.contains(parent)).isTrue();
    assertThat(watcher.contains(sheet)).isTrue();
  }
}
