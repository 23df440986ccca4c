package dev.hueproof.format;

import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Writes a theme in one format. It must be a pure function of the theme. */
@FunctionalInterface
public interface ThemeWriter {
  /**
   * The text of each file, by its name.
   *
   * @throws MissingRolesException if the format needs tokens that the theme lacks
   */
  Map<String, String> write(ProvenTheme<?> theme);

  /** A writer of one file for each mode, named as in {@code acme.dark.<extension>}. */
  static ThemeWriter perMode(String extension, Function<ActiveTheme, String> text) {
    return theme -> {
      Map<String, String> files = new LinkedHashMap<>();
      for (ActiveTheme active : ActiveTheme.each(theme)) {
        files.put(
            theme.name() + "." + active.mode().modeName() + "." + extension, text.apply(active));
      }
      return files;
    };
  }
}
