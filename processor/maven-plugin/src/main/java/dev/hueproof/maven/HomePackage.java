package dev.hueproof.maven;

import dev.hueproof.processor.audit.AuditInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Chooses the package for a project's first theme. */
final class HomePackage {
  private HomePackage() {}

  /** The innermost package that holds all the sources, or else one named after the group. */
  static String of(Path sourceRoot, String groupId) throws IOException {
    List<Path> folders =
        Folders.files(sourceRoot).stream()
            .filter(file -> file.toString().endsWith(".java") && !file.endsWith("module-info.java"))
            .map(file -> Objects.requireNonNull(file.getParent()))
            .toList();
    String shared = folders.isEmpty() ? "" : Folders.name(sourceRoot, AuditInput.holding(folders));
    if (!shared.isEmpty()) {
      return shared.replace('/', '.');
    }
    return Stream.of(groupId.toLowerCase(Locale.ROOT).replace('-', '_').split("\\."))
        .map(word -> SourceVersion.isName(word) ? word : "_" + word)
        .collect(Collectors.joining("."));
  }
}
