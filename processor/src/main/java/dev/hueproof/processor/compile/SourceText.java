package dev.hueproof.processor.compile;

import java.net.URI;
import java.nio.file.Path;

/**
 * Java source that is already decoded. javac cannot be left to read a file itself, because it
 * refuses a byte-order mark and UTF-16.
 *
 * <p>This uses no type of the compiler's, so that its users still load on a Java without one.
 *
 * @param name what messages call it
 */
public record SourceText(URI address, String name, String text, boolean allowsAnyTypeName) {
  /** Compiles the text in place of the file, whatever the file now holds. */
  public static SourceText of(Path file, String text) {
    // Imports are looked for beside a source only if its address ends in .java, in lower case.
    String address =
        file.toAbsolutePath().normalize().toUri().toString().replaceFirst("(?i)\\.java$", ".java");
    return new SourceText(URI.create(address), file.toString(), text, false);
  }

  /** Source that belongs to no file. */
  public static SourceText inMemory(String fileName, String text) {
    return new SourceText(URI.create("memory:/" + fileName), fileName, text, false);
  }

  /** The same source, without Java's rule that a public type is named after its file. */
  public SourceText allowingAnyTypeName() {
    return new SourceText(address, name, text, true);
  }
}
