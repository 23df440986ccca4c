package dev.hueproof.processor.compile;

import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a theme needs on its class path when Hueproof itself runs the compiler. */
final class OwnClassPath {
  private OwnClassPath() {}

  /** The jars or folders that hold the annotations and the runtime. */
  static List<Path> entries() {
    return Stream.of(Theme.class, Rgba.class).map(OwnClassPath::homeOf).distinct().toList();
  }

  private static Path homeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
