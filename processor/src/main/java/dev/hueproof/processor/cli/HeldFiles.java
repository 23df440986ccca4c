package dev.hueproof.processor.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Holds the compiler's output in memory, so that a build that fails changes nothing on disk. */
final class HeldFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, ByteArrayOutputStream> written = new HashMap<>();
  private final Inputs inputs;

  HeldFiles(StandardJavaFileManager disk, Inputs inputs) {
    super(disk);
    this.inputs = inputs;
  }

  SortedMap<String, byte[]> contents() {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    written.forEach((path, bytes) -> contents.put(path, bytes.toByteArray()));
    return contents;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, FileObject sibling) throws IOException {
    return held(className.replace('.', '/') + kind.extension, kind);
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, FileObject sibling) throws IOException {
    return held(pathOf(packageName, name), Kind.OTHER);
  }

  /** An import may come from a folder of the class path. */
  @Override
  public FileObject getFileForInput(Location location, String packageName, String name)
      throws IOException {
    if (location == StandardLocation.CLASS_PATH) {
      fileManager
          .getLocationAsPaths(location)
          .forEach(entry -> inputs.add(entry.resolve(pathOf(packageName, name))));
    }
    return super.getFileForInput(location, packageName, name);
  }

  private static String pathOf(String packageName, String name) {
    return packageName.isEmpty() ? name : packageName.replace('.', '/') + "/" + name;
  }

  private JavaFileObject held(String path, Kind kind) throws IOException {
    if (path.startsWith("/") || List.of(path.split("[/\\\\]", -1)).contains("..")) {
      throw new IOException("it would lie outside the output folder.");
    }
    try {
      return new Held(new URI("memory", null, "/" + path, null), path, kind);
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private final class Held extends SimpleJavaFileObject {
    private final String path;

    Held(URI uri, String path, Kind kind) {
      super(uri, kind);
      this.path = path;
    }

    @Override
    public String getName() {
      return path;
    }

    @Override
    public OutputStream openOutputStream() {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      written.put(path, bytes);
      return bytes;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
      ByteArrayOutputStream bytes = written.get(path);
      if (bytes == null) {
        throw new NoSuchFileException(path);
      }
      return bytes.toString(StandardCharsets.UTF_8);
    }
  }
}
