package dev.hueproof.maven;

import dev.hueproof.define.Definer;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.diff.ShippedThemeReader;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.uses.files.CheckedTheme;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A theme as it ships, in a jar or a folder of classes.
 *
 * @param name its package and simple name
 * @param stored the text of its {@code .hueproof} file
 * @param stylesheets the text of each stylesheet that it generated, by path
 */
record CompiledTheme(String name, String stored, Map<String, String> stylesheets) {
  static List<CompiledTheme> findIn(Path entry) throws IOException {
    return Folders.read(entry, root -> read(entry, root));
  }

  CheckedTheme solve() {
    return new CheckedTheme(stored, stylesheets);
  }

  private static List<CompiledTheme> read(Path entry, Path root) throws IOException {
    List<String> paths =
        Folders.files(root).stream().map(file -> Folders.name(root, file)).toList();
    List<CompiledTheme> themes = new ArrayList<>();
    for (String path : paths) {
      if (!ShippedThemeReader.isStoredTheme(path)) {
        continue;
      }
      String stored = text(root.resolve(path));
      String stem;
      try {
        stem = stylesheetStem(StoredSource.read(stored), path.replaceFirst("[^/]*$", ""));
      } catch (IllegalArgumentException e) {
        throw new BadFileException("cannot read " + path + " in " + entry + ": " + e.getMessage());
      }
      Map<String, String> stylesheets = new TreeMap<>();
      for (String other : paths) {
        if (other.startsWith(stem) && other.endsWith(".css")) {
          stylesheets.put(other, text(root.resolve(other)));
        }
      }
      String name = path.replaceFirst("\\.hueproof$", "").replace('/', '.');
      themes.add(new CompiledTheme(name, stored, stylesheets));
    }
    return themes;
  }

  /** What the path of each of a theme's stylesheets starts with, as in {@code static/acme.}. */
  private static String stylesheetStem(ThemeSource source, String packageFolder) {
    String folder = statedFolder(source);
    StringBuilder stem = new StringBuilder(folder.isEmpty() ? packageFolder : "");
    for (String segment : folder.split("[/\\\\]", -1)) {
      stem.append(segment.isEmpty() || segment.equals(".") ? "" : segment + "/");
    }
    return stem + Definer.define(source).name() + ".";
  }

  private static String statedFolder(ThemeSource source) {
    return source.annotations().stream()
        .filter(each -> each.is(AnnotationType.THEME))
        .map(theme -> theme.value(Attribute.RESOURCES).strip())
        .findFirst()
        .orElse("");
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
