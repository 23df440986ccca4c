package dev.hueproof.processor.compile;

import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the folder that holds the other sources of a project. */
public final class SourceRoot {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^\\s;]+)\\s*;");

  private SourceRoot() {}

  /** The root of the file's source tree if its folders follow its package, or else its folder. */
  public static Path of(Path file, String text) {
    Matcher declared = PACKAGE.matcher(text);
    return ofPackage(file, declared.find() ? declared.group(1) : "");
  }

  static Path ofPackage(Path file, String packageName) {
    Path folder = Objects.requireNonNull(file.getParent());
    Path root = folder;
    String[] segments = packageName.isEmpty() ? new String[0] : packageName.split("\\.", -1);
    for (int i = segments.length - 1; i >= 0; i--) {
      if (!segments[i].equals(String.valueOf(root.getFileName()))) {
        return folder;
      }
      root = Objects.requireNonNull(root.getParent());
    }
    return root;
  }
}
