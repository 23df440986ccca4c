package dev.hueproof.prelink;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrelinkTest {
  @TempDir Path folder;
  private Path jar;

  @BeforeEach
  void linkTheSample() throws IOException {
    jar = folder.resolve("sample.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> type : Sample.class.getNestMembers()) {
        String name = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new ZipEntry(name));
        try (InputStream in = type.getResourceAsStream("/" + name)) {
          in.transferTo(out);
        }
      }
    }
    Prelink.main(new String[] {jar.toString(), "dev/"});
  }

  @Test
  void givesWhatTheJvmsOwnLinkingGives() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Class<?> linked = loader.loadClass(Sample.class.getName());
      Object results = ((Supplier<?>) linked.getConstructor().newInstance()).get();
      assertThat(results).isEqualTo(new Sample().get());
      try (InputStream in = linked.getResourceAsStream("Sample.class")) {
        assertThat(new String(in.readAllBytes(), ISO_8859_1)).doesNotContain("LambdaMetafactory");
      }
    }
  }

  @Test
  void aSecondRunChangesNothing() throws IOException {
    byte[] once = Files.readAllBytes(jar);
    Prelink.main(new String[] {jar.toString(), "dev/"});
    assertThat(Files.readAllBytes(jar)).isEqualTo(once);
  }
}
