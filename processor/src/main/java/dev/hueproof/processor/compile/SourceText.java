package dev.hueproof.processor.compile;

import java.net.URI;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;

/**
 * Java source that is already decoded. javac cannot be left to read a file itself, because it
 * refuses a byte-order mark and UTF-16.
 */
public final class SourceText extends SimpleJavaFileObject {
  private final String name;
  private final String text;
  private final boolean allowsAnyTypeName;

  private SourceText(URI address, String name, String text, boolean allowsAnyTypeName) {
    super(address, Kind.SOURCE);
    this.name = name;
    this.text = text;
    this.allowsAnyTypeName = allowsAnyTypeName;
  }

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
    return new SourceText(uri, name, text, true);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    // javac also asks this to learn whether a source is a package-info or a module-info.
    return allowsAnyTypeName
        ? kind == Kind.SOURCE && !simpleName.endsWith("-info")
        : super.isNameCompatible(simpleName, kind);
  }
}
