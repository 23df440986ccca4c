package dev.hueproof.processor.starter;

import dev.hueproof.processor.audit.AuditInput;
import dev.hueproof.processor.compile.SourceRoot;
import dev.hueproof.processor.files.BadFileException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * How a new theme names the files that it imports. Nothing is copied, because a copy would go on
 * passing after the original had changed.
 *
 * @param root the folder to which the audit's paths are relative
 * @param base the folder to which the names in the theme are relative
 */
public record ImportLocation(Path root, Path base, Kind kind) {
  /** Where the compiler finds the files. */
  public enum Kind {
    BESIDE_SOURCE,
    RESOURCES,
    IMPORT_PATH
  }

  /**
   * Chooses the first of the compiler's places that holds all the files.
   *
   * @param source the theme's file
   * @throws BadFileException if the compiler would find another file of the same name first
   */
  public static ImportLocation of(
      Path root, List<PinnedTheme> themes, Path source, String packageName) {
    Path whole = source.toAbsolutePath().normalize();
    Path beside = Objects.requireNonNull(whole.getParent());
    Path sources =
        SourceRoot.of(whole, packageName.isEmpty() ? "" : "package " + packageName + ";");
    Path resources = sources.resolveSibling("resources");
    List<String> named =
        themes.stream()
            .flatMap(theme -> theme.requests().stream())
            .map(request -> request.file().path())
            .distinct()
            .toList();
    Stream<String> referredTo =
        themes.stream()
            .flatMap(theme -> theme.imported().places().values().stream())
            .map(place -> place.replaceFirst(":\\d+$", ""));
    Path holder =
        AuditInput.holding(
            Stream.concat(named.stream(), referredTo)
                .distinct()
                .map(path -> Objects.requireNonNull(root.resolve(path).getParent()))
                .toList());
    if (holder.startsWith(sources)) {
      return new ImportLocation(root, beside, Kind.BESIDE_SOURCE);
    }
    ImportLocation location =
        sources.endsWith("java") && holder.startsWith(resources)
            ? new ImportLocation(root, resources, Kind.RESOURCES)
            : new ImportLocation(root, holder, Kind.IMPORT_PATH);
    for (Path earlier :
        List.of(beside, sources, resources.resolve(sources.relativize(beside)), resources)) {
      for (String path : named) {
        Path rival = earlier.resolve(location.name(path)).normalize();
        if (Files.exists(rival) && !rival.equals(root.resolve(path))) {
          throw new BadFileException(
              "the theme would import "
                  + rival
                  + " in place of "
                  + root.resolve(path)
                  + ". Rename one of them.");
        }
      }
    }
    return location;
  }

  /** What {@code @ImportTokens} calls a file of the audit. */
  String name(String path) {
    return AuditInput.spell(base.relativize(root.resolve(path)));
  }
}
