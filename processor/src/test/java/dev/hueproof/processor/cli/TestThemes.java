package dev.hueproof.processor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Theme files for the command line's tests. */
public final class TestThemes {
  private TestThemes() {}

  /** Writes Look.java, whose body starts on line 3. */
  public static Path write(Path folder, String annotations, String body) throws IOException {
    return Files.writeString(
        folder.resolve("Look.java"),
        "import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba;\n@Theme "
            + annotations
            + " interface Look {\n"
            + body
            + "\n}\n");
  }
}
