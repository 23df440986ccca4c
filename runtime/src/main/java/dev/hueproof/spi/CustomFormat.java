package dev.hueproof.spi;

import dev.hueproof.theme.ProvenTheme;
import java.util.Map;

/**
 * A format of your own, which {@code @Export(custom = "name")} asks for. The compiler finds it with
 * {@link java.util.ServiceLoader}, so name the class in {@code
 * META-INF/services/dev.hueproof.spi.CustomFormat} and put its jar on the processor path.
 */
public interface CustomFormat {
  /** What {@code @Export} calls this format. */
  String name();

  /**
   * The text of each file, by its path under the theme's resource folder, with {@code /} between
   * folders. An exception becomes a compile error that shows its message.
   */
  Map<String, String> write(ProvenTheme<?> theme);
}
