package dev.hueproof.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatcherTest {
  private final FileWatcher watcher = new FileWatcher();
  @TempDir Path folder;

  @Test
  void noticesAFileAppearChangeAndGo() throws IOException {
    Path file = folder.resolve("a.css");
    watcher.add(file);
    assertThat(watcher.hasChanged()).isFalse();
    Files.writeString(file, "a");
    assertChangedUntilReset();
    Files.writeString(file, "ab");
    assertChangedUntilReset();
    Files.delete(file);
    assertChangedUntilReset();
  }

  @Test
  void addingAFileAgainDoesNotHideASaveDuringTheBuild() throws IOException {
    Path file = Files.writeString(folder.resolve("a.css"), "a");
    watcher.add(file);
    Files.writeString(file, "ab");
    watcher.add(file);
    assertThat(watcher.hasChanged()).isTrue();
  }

  private void assertChangedUntilReset() {
    assertThat(watcher.hasChanged()).isTrue();
    watcher.reset();
    assertThat(watcher.hasChanged()).isFalse();
  }
}
