package dev.hueproof.processor.studio.document;

import java.nio.file.Path;
import java.util.List;

/**
 * Where to look for what a theme uses, besides its own source tree.
 *
 * @param classPath jars and folders of classes
 * @param importPath folders of token files, which are searched in this order
 */
public record SearchPaths(List<Path> classPath, List<Path> importPath) {
  public static final SearchPaths NONE = new SearchPaths(List.of(), List.of());
}
