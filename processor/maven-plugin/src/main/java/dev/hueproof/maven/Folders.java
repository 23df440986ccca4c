package dev.hueproof.maven;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Reads folders, and jars as if they were folders. */
final class Folders {
  interface Reader<T> {
    List<T> read(Path root) throws IOException;
  }

  private Folders() {}

  /** The files at any depth, in order. A missing folder has none. */
  static List<Path> files(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Reads an entry of a class path. The paths of a jar are closed when this returns. */
  static <T> List<T> read(Path entry, Reader<T> reader) throws IOException {
    if (!Files.isRegularFile(entry)) {
      return reader.read(entry);
    }
    try (FileSystem jar = FileSystems.newFileSystem(entry)) {
      return reader.read(jar.getPath("/"));
    } catch (ZipException e) {
      throw new IOException(entry + " is not a jar: " + e.getMessage(), e);
    }
  }

  /** A file's path from a root, with forward slashes. */
  static String name(Path root, Path file) {
    return root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
  }
}
