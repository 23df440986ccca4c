package dev.hueproof.processor.files;

/**
 * The kinds of place that hold imported files. Unlike a path, a kind is the same in every build.
 */
public enum ImportPlace {
  /** A tree of Java sources. */
  SOURCE,
  /** The class path, or a folder that the build copies there. */
  RESOURCES,
  /** A folder of {@code -Ahueproof.importPath}. */
  IMPORT_PATH
}
