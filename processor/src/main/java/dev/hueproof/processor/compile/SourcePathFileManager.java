package dev.hueproof.processor.compile;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Offers the compiler the sources that lie around a theme, decoded as the theme itself is. A source
 * may lie in its package's folder, or loose in a root.
 *
 * <p>It hides what an earlier build generated, and the descriptions of modules and packages. The
 * compiler would read those unasked, and they may need libraries that no theme needs.
 */
class SourcePathFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<Path, Optional<SourceOutline>> outlines = new HashMap<>();

  SourcePathFileManager(StandardJavaFileManager disk) {
    super(disk);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
    if (location != StandardLocation.SOURCE_PATH || !kinds.contains(Kind.SOURCE)) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> sources = new ArrayList<>();
    for (String folder : new LinkedHashSet<>(List.of(packageName, ""))) {
      for (JavaFileObject listed : super.list(location, folder, Set.of(Kind.SOURCE), false)) {
        outlines
            .computeIfAbsent(fileManager.asPath(listed), SourcePathFileManager::outline)
            .filter(source -> source.packageName().equals(packageName))
            .ifPresent(source -> sources.add(new Neighbour(source)));
      }
    }
    return sources;
  }

  private static Optional<SourceOutline> outline(Path file) {
    try {
      return file.toString().endsWith("-info.java")
          ? Optional.empty()
          : Optional.of(SourceOutline.read(file)).filter(source -> !source.isGenerated());
    } catch (BadFileException unreadable) {
      // If a theme needs this file, the compiler reports the missing type.
      return Optional.empty();
    }
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, Kind kind) throws IOException {
    return className.endsWith("-info") && kind == Kind.SOURCE
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Neighbour neighbour
        ? neighbour.source.binaryName()
        : super.inferBinaryName(location, file);
  }

  private static final class Neighbour extends SimpleJavaFileObject {
    private final SourceOutline source;

    Neighbour(SourceOutline source) {
      super(source.file().toAbsolutePath().normalize().toUri(), Kind.SOURCE);
      this.source = source;
    }

    @Override
    public String getName() {
      return source.file().toString();
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) throws IOException {
      try {
        return UserFiles.read(source.file(), DecodedText::read).text();
      } catch (BadFileException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
