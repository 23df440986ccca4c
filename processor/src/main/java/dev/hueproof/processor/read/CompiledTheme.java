package dev.hueproof.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Reads a fragment's theme from the {@code *.hueproof} file of an earlier build. That is the theme
 * which the fragment meets at run time. Unlike the class file, it has the imported tokens, the
 * descriptions and the order of the methods.
 */
public final class CompiledTheme {
  private CompiledTheme() {}

  /** Empty if the compiler reads the theme from its source, or if the theme has no such file. */
  public static Optional<ReadTheme> read(
      TypeElement theme, TypeElement fragment, ImportFinder finder) {
    ProcessingEnvironment environment = finder.environment();
    if (!TypeFile.of(theme, environment).isCompiled()) {
      return Optional.empty();
    }
    ReadTheme declared = ThemeReader.read(theme, environment);
    List<Problem> problems = new ArrayList<>(declared.problems());
    ThemeSource source = declared.source();
    try {
      Optional<ThemeSource> stored = stored(theme, declared.type().storedSource(), environment);
      if (stored.isEmpty()) {
        return Optional.empty();
      }
      source = stored.get();
      for (String name : finder.changedSince(theme, fragment)) {
        problems.add(new Problem(Tag.IMPORT, Site.THEME, outdated(theme, name)));
      }
    } catch (BadFileException e) {
      problems.add(new Problem(Tag.IMPORT, Site.THEME, e.getMessage()));
    }
    Map<Site, Origin> origins = new LinkedHashMap<>(declared.origins());
    for (MethodSource method : source.methods()) {
      for (int i = 0; i < method.annotations().size(); i++) {
        origins.putIfAbsent(new Site(method.name(), i), declared.originOf(Site.THEME));
      }
    }
    return Optional.of(
        new ReadTheme(source, declared.type(), origins, problems, declared.isIncomplete()));
  }

  static String outdated(TypeElement parent, String name) {
    return Quotes.quote(name)
        + " has changed since "
        + parent
        + " was compiled. Compile "
        + parent.getSimpleName()
        + " again.";
  }

  private static Optional<ThemeSource> stored(
      TypeElement theme, String path, ProcessingEnvironment environment) {
    try {
      return new CompiledFiles(environment)
          .read(theme, path)
          .map(bytes -> StoredSource.read(new String(bytes, UTF_8)));
    } catch (BadFileException | IllegalArgumentException e) {
      throw CompiledFiles.unusable(theme, path, e);
    }
  }
}
