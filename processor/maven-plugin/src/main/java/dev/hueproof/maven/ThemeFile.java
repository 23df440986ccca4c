package dev.hueproof.maven;

import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A source file that declares a theme. It is found by its text, because it may not compile.
 *
 * @param name the qualified name of the file's top-level type
 */
record ThemeFile(String name, Path file) {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "//.*+|(?s:/\\*.*?\\*/)|(?s:\"\"\".*?(?<!\\\\)\"\"\")|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'\\\\?.'");
  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s++dev\\.hueproof\\.annotation\\.(?:Theme|\\*)\\s*+;");
  private static final Pattern OTHER_IMPORT =
      Pattern.compile("\\bimport\\s++(?!dev\\.hueproof\\.)[\\w.]+\\.Theme\\s*+;");
  private static final Pattern SIMPLE = Pattern.compile("@Theme(?![\\w.])");
  private static final Pattern QUALIFIED =
      Pattern.compile("@dev\\.hueproof\\.annotation\\.Theme(?![\\w.])");

  static List<ThemeFile> findIn(ProjectLayout layout) throws IOException {
    List<ThemeFile> themes = new ArrayList<>();
    for (Path root : layout.sourceFolders()) {
      for (Path file : Folders.files(root)) {
        if (file.toString().endsWith(".java")
            && file.toFile().length() < DecodedText.MOST_BYTES
            && declaresTheme(UserFiles.read(file, DecodedText::readAnyCodePage).text())) {
          String path = root.relativize(file).toString().replaceFirst("\\.java$", "");
          themes.add(new ThemeFile(path.replace(File.separatorChar, '.'), file));
        }
      }
    }
    return themes;
  }

  static boolean declaresTheme(String source) {
    if (!source.contains("dev.hueproof.annotation.")) {
      return false;
    }
    String code = NOT_CODE.matcher(source).replaceAll(" ");
    // Vaadin has a @Theme too.
    boolean isImported = IMPORT.matcher(code).find() && !OTHER_IMPORT.matcher(code).find();
    return QUALIFIED.matcher(code).find() || (isImported && SIMPLE.matcher(code).find());
  }
}
