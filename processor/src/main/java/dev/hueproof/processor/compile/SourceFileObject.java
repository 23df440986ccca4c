package dev.hueproof.processor.compile;

import javax.tools.SimpleJavaFileObject;

/** Presents a {@link SourceText} to the compiler. */
final class SourceFileObject extends SimpleJavaFileObject {
  private final SourceText source;

  SourceFileObject(SourceText source) {
    super(source.address(), Kind.SOURCE);
    this.source = source;
  }

  @Override
  public String getName() {
    return source.name();
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    return source.text();
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    // javac also asks this to learn whether a source is a package-info or a module-info.
    return source.allowsAnyTypeName()
        ? kind == Kind.SOURCE && !simpleName.endsWith("-info")
        : super.isNameCompatible(simpleName, kind);
  }
}
