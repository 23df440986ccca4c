package dev.hueproof.processor.compile;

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
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Holds the compiler's output in memory, so that a build that fails changes nothing on disk. */
final class MemoryFileManager extends SourcePathFileManager {
  private final Map<String, ByteArrayOutputStream> written = new HashMap<>();
  private final FileWatcher watcher;

  MemoryFileManager(StandardJavaFileManager disk, FileWatcher watcher) {
    super(disk);
    this.watcher = watcher;
  }

  SortedMap<String, byte[]> contents() {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    written.forEach((path, bytes) -> contents.put(path, bytes.toByteArray()));
    return contents;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, @Nullable FileObject sibling)
      throws IOException {
    return inMemory(className.replace('.', '/') + kind.extension, kind);
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, @Nullable FileObject sibling)
      throws IOException {
    return inMemory(pathOf(packageName, name), Kind.OTHER);
  }

  /** Offers the compiler no plugin, so that an error in a theme's users cannot stop the tools. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return ClassLoader.getPlatformClassLoader();
  }

  /** The compiler asks this to refuse a second write to one file. */
  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.toUri().equals(second.toUri());
  }

  /** Watches each place on the class path or the source path where an imported file could be. */
  @Override
  public FileObject getFileForInput(Location location, String packageName, String name)
      throws IOException {
    if (location == StandardLocation.CLASS_PATH || location == StandardLocation.SOURCE_PATH) {
      fileManager
          .getLocationAsPaths(location)
          .forEach(entry -> watcher.add(entry.resolve(pathOf(packageName, name))));
    }
    return super.getFileForInput(location, packageName, name);
  }

  private static String pathOf(String packageName, String name) {
    return packageName.isEmpty() ? name : packageName.replace('.', '/') + "/" + name;
  }

  private JavaFileObject inMemory(String path, Kind kind) throws IOException {
    if (path.startsWith("/") || List.of(path.split("[/\\\\]", -1)).contains("..")) {
      throw new IOException("it would lie outside the output folder.");
    }
    try {
      return new MemoryFile(new URI("memory", null, "/" + path, null), path, kind);
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private final class MemoryFile extends SimpleJavaFileObject {
    private final String path;

    MemoryFile(URI uri, String path, Kind kind) {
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
