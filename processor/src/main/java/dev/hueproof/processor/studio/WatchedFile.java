package dev.hueproof.processor.studio;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.studio.Javac.CompileError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user's file, compiled again whenever it or a file that it uses has changed. It looks when it
 * is asked, which works on any file system and however an editor saves.
 */
final class WatchedFile {
  /**
   * The file as last saved.
   *
   * @param revision changes when anything else here does
   * @param themes none if the compiler did not get as far as a theme
   * @param errors those that are no failure of a draft, since only the compiler finds them
   */
  record Saved(
      String name, int revision, List<Document.Opened> themes, List<CompileError> errors) {}

  private final Path file;
  private final String name;
  private final Documents documents;
  private Map<Path, String> stamps = Map.of();
  private @Nullable Saved saved;

  WatchedFile(Path file, Documents documents) {
    this.file = file.toAbsolutePath().normalize();
    this.name = String.valueOf(this.file.getFileName());
    this.documents = documents;
  }

  synchronized Saved current() {
    if (saved == null || !stamps.equals(stampsOf(stamps.keySet()))) {
      // Taken before the compile, so that a save in the middle of it is noticed next time.
      Map<Path, String> before = stampsOf(stamps.isEmpty() ? Set.of(file) : stamps.keySet());
      Javac.Result result = compile();
      Map<Path, String> now = stampsOf(result.inputs());
      now.putAll(before);
      saved = describe(result);
      stamps = now;
    }
    return saved;
  }

  private Javac.Result compile() {
    String failure;
    try (InputStream in = Files.newInputStream(file)) {
      Javac.Result result = Javac.compile(Optional.of(file), DecodedText.read(name, in).text());
      if (!result.documents().isEmpty() || !result.errors().isEmpty()) {
        return result;
      }
      failure = "there is no @Theme interface in this file.";
    } catch (NoSuchFileException e) {
      failure = "the file is no longer there.";
    } catch (IOException | BadFileException e) {
      failure = String.valueOf(e.getMessage());
    }
    return new Javac.Result(List.of(), List.of(new CompileError(name, failure)), Set.of());
  }

  private Saved describe(Javac.Result result) {
    List<String> failures =
        result.documents().stream()
            .flatMap(document -> Solution.of(document, document.draft()).problems().stream())
            .map(problem -> problem.toString().lines().findFirst().orElseThrow())
            .toList();
    List<CompileError> errors =
        result.errors().stream()
            .filter(error -> failures.stream().noneMatch(error.message()::startsWith))
            .toList();
    List<Document.Opened> themes = result.documents().stream().map(documents::open).toList();
    int revision =
        Objects.hash(themes.stream().map(each -> each.draft().document()).toList(), errors);
    return new Saved(name, revision, themes, errors);
  }

  private static Map<Path, String> stampsOf(Set<Path> files) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path each : files) {
      try {
        stamps.put(each, Files.size(each) + " " + Files.getLastModifiedTime(each));
      } catch (IOException unreadable) {
        stamps.put(each, "");
      }
    }
    return stamps;
  }
}
