package dev.hueproof.processor.uses.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.processor.compile.CompileResult;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.Javac;
import dev.hueproof.processor.compile.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Checks texts against a small theme, which is compiled once for each set of annotations. */
public final class Checks {
  private static final String BODY =
      """
      @Surface @Pin(mode = "light", value = "#fff") @Pin(mode = "dark", value = "#111") Rgba page();
      @Container(on = "page") @Pin(mode = "light", value = "#1d4ed8") @Pin(mode = "dark", value = "#93c5fd") Rgba primary();
      @Content(on = "page") @Pin(mode = "light", value = "#222") @Pin(mode = "dark", value = "#eee") Rgba text();
      @Content(on = "page") @Pin(mode = "light", value = "#666") @Pin(mode = "dark", value = "#aaa") Rgba muted();
      @Content(on = "primary") @Pin(mode = "light", value = "#fff") @Pin(mode = "dark", value = "#000") Rgba onPrimary();
      """;
  private static final Map<String, CheckedTheme> THEMES = new ConcurrentHashMap<>();

  public static final String PLAIN = "@Css(utilities = true) @Export(Format.TAILWIND)";

  private Checks() {}

  public static CheckReport run(String annotations, Path... paths) {
    return FileCheck.run(
        THEMES.computeIfAbsent(annotations, Checks::compile),
        List.of(paths),
        file -> true,
        file -> false);
  }

  /** Each fault of one file, as its line and message. */
  static List<String> faults(String annotations, Path file, String text) throws IOException {
    return run(annotations, Files.writeString(file, text)).faults().stream()
        .map(fault -> fault.line() + " " + fault.message())
        .toList();
  }

  private static CheckedTheme compile(String annotations) {
    String source =
        "import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba; @Theme "
            + annotations
            + " interface Look {"
            + BODY
            + "}";
    CompileResult built =
        new Javac(List.of(), List.of(), List.of())
            .build(List.of(SourceText.of(Path.of("Look.java"), source)), new FileWatcher());
    if (!built.errors().isEmpty()) {
      throw new AssertionError(built.errors());
    }
    Map<String, String> texts = new TreeMap<>();
    built.files().forEach((path, bytes) -> texts.put(path, new String(bytes, UTF_8)));
    String stored =
        texts.entrySet().stream()
            .filter(file -> file.getKey().endsWith(".hueproof"))
            .findFirst()
            .orElseThrow()
            .getValue();
    texts.keySet().removeIf(path -> !path.endsWith(".css"));
    return new CheckedTheme(stored, texts);
  }
}
