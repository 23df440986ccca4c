package dev.hueproof.processor.studio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.Nullable;

/** Reads from disk, and keeps in memory all that the compiler or a processor writes. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  MemoryFiles(StandardJavaFileManager disk) {
    super(disk);
  }

  /** A source that stands for the file at this address, whatever that file now holds. */
  static JavaFileObject source(URI address, String text) {
    return new SimpleJavaFileObject(address, JavaFileObject.Kind.SOURCE) {
      @Override
      public String getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }

  /** Hides the project's module, whose other requirements the studio cannot meet. */
  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String name, JavaFileObject.Kind kind) throws IOException {
    return name.equals("module-info") && kind == JavaFileObject.Kind.SOURCE
        ? null
        : super.getJavaFileForInput(location, name, kind);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String name, JavaFileObject.Kind kind, @Nullable FileObject sibling)
      throws IOException {
    return new Output(address(name.replace('.', '/') + kind.extension), kind);
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, @Nullable FileObject sibling)
      throws IOException {
    return new Output(
        address(packageName.replace('.', '/') + "/" + name), JavaFileObject.Kind.OTHER);
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.toUri().equals(second.toUri());
  }

  private static URI address(String path) throws IOException {
    try {
      return new URI("memory", null, "/generated/" + path, null);
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static final class Output extends SimpleJavaFileObject {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Output(URI address, Kind kind) {
      super(address, kind);
    }

    @Override
    public OutputStream openOutputStream() {
      return bytes;
    }

    @Override
    public Writer openWriter() {
      return new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
      return bytes.toString(StandardCharsets.UTF_8);
    }
  }
}
