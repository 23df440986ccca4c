package dev.hueproof.maven;

import dev.hueproof.processor.compile.SourceOutline;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A source file that declares a theme. It is found by its text, because it may not compile.
 *
 * @param name the qualified name of the file's top-level type
 */
record ThemeFile(String name, Path file) {
  static List<ThemeFile> findIn(ProjectLayout layout) throws IOException {
    List<ThemeFile> themes = new ArrayList<>();
    for (Path root : layout.sourceFolders()) {
      for (Path file : Folders.files(root)) {
        if (file.toString().endsWith(".java")
            && file.toFile().length() < DecodedText.MOST_BYTES
            && SourceOutline.hasTheme(UserFiles.read(file, DecodedText::readAnyCodePage).text())) {
          String path = root.relativize(file).toString().replaceFirst("\\.java$", "");
          themes.add(new ThemeFile(path.replace(File.separatorChar, '.'), file));
        }
      }
    }
    return themes;
  }
}
