package dev.hueproof.format;

import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a theme in one format. It must be a pure function of the theme. */
@FunctionalInterface
public interface ThemeWriter {
  /**
   * The text of each file, by its name.
   *
   * @throws FormatException if the theme lacks a role or a pair that the format needs
   */
  Map<String, String> write(ProvenTheme<?> theme);

  /** The modes that a web library gets: light and dark, with normal and with high contrast. */
  static <M extends ThemeMode> List<ActiveTheme> webModes(ProvenTheme<M> theme) {
    return Stream.of(false, true)
        .flatMap(high -> Stream.of(theme.mode(false, high), theme.mode(true, high)))
        .distinct()
        .map(mode -> ActiveTheme.of(theme, mode))
        .toList();
  }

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
