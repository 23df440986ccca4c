package dev.hueproof.processor.diff;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of one build, by their paths with forward slashes. No class of it is ever loaded. */
public final class BuildFiles {
  private interface Reader {
    byte[] read(String path) throws IOException;
  }

  private final Path origin;
  private final SortedSet<String> paths;
  private final Reader reader;

  private BuildFiles(Path origin, Stream<String> paths, Reader reader) {
    this.origin = origin;
    this.paths = new TreeSet<>(paths.toList());
    this.reader = reader;
  }

  /** What the compiler made of these sources. */
  public static BuildFiles inMemory(Path sources, Map<String, byte[]> files) {
    return new BuildFiles(
        sources, files.keySet().stream(), path -> Objects.requireNonNull(files.get(path)));
  }

  /** An output folder, or any folder above one. */
  public static BuildFiles inFolder(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return new BuildFiles(
          folder,
          files
              .filter(Files::isRegularFile)
              .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/')),
          path -> Files.readAllBytes(folder.resolve(path)));
    } catch (IOException e) {
      throw UserFiles.failure("read", folder, e);
    } catch (UncheckedIOException e) {
      throw UserFiles.failure("read", folder, Objects.requireNonNull(e.getCause()));
    }
  }

  /** A jar, a war or any other zip file. */
  public static BuildFiles inJar(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return new BuildFiles(jar, zip.stream().map(ZipEntry::getName), path -> entry(jar, path));
    } catch (ZipException e) {
      throw new BadFileException(
          jar
              + " is not a jar, or is damaged. Name a jar, an output folder, or a theme's .java file or folder.");
    } catch (IOException e) {
      throw UserFiles.failure("read", jar, e);
    }
  }

  private static byte[] entry(Path jar, String path) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile());
        InputStream in = zip.getInputStream(zip.getEntry(path))) {
      return in.readAllBytes();
    }
  }

  Path origin() {
    return origin;
  }

  SortedSet<String> paths() {
    return paths;
  }

  /** What messages call a file. */
  String nameOf(String path) {
    return origin + (Files.isDirectory(origin) ? "/" : "!/") + path;
  }

  /** A file's text, with line feeds for line ends. */
  String text(String path) {
    if (!paths.contains(path)) {
      throw new BadFileException(
          nameOf(path) + " is missing, so the build is not whole. Build it again from clean.");
    }
    try {
      byte[] bytes = reader.read(path);
      // The proof of a large theme is over the limit for files that people write.
      String text =
          bytes.length > DecodedText.MOST_BYTES
              ? new String(bytes, StandardCharsets.UTF_8)
              : DecodedText.read(nameOf(path), new ByteArrayInputStream(bytes)).text();
      return text.replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw UserFiles.failure("read", origin.resolve(path), e);
    }
  }

  /** Whether a file mentions this ASCII text, whatever its encoding. */
  boolean mentions(String path, String ascii) {
    try {
      return new String(reader.read(path), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .contains(ascii);
    } catch (IOException e) {
      throw UserFiles.failure("read", origin.resolve(path), e);
    }
  }
}
