package dev.hueproof.processor;

import dev.hueproof.processor.export.OutputFile;
import dev.hueproof.processor.generate.JavaSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** The one place that makes files. Each has the theme as its only originating element. */
final class Outputs {
  private final Filer filer;

  /** By lower-case name, since two names that differ in case are one file on macOS and Windows. */
  private final Map<String, String> owners = new HashMap<>();

  Outputs(Filer filer) {
    this.filer = filer;
  }

  /** Returns what went wrong, if anything. Nothing of another theme is ever overwritten. */
  Optional<String> write(Element theme, List<JavaSource> sources, List<OutputFile> resources) {
    String current = "";
    try {
      for (JavaSource source : sources) {
        current = source.className();
        claim(current, theme, "Rename one interface.");
        write(filer.createSourceFile(current, theme), source.text());
      }
      for (OutputFile resource : resources) {
        current = resource.path();
        claim(current, theme, "Give one another name or resources folder in @Theme.");
      }
      for (OutputFile resource : resources) {
        current = resource.path();
        write(
            filer.createResource(StandardLocation.CLASS_OUTPUT, "", current, theme),
            resource.text());
      }
      return Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of("cannot write " + current + ": " + e.getMessage());
    }
  }

  private void claim(String name, Element theme, String way) throws IOException {
    String owner = owners.putIfAbsent(name.toLowerCase(Locale.ROOT), theme.toString());
    if (owner != null) {
      throw new IOException(owner + " writes it too. " + way);
    }
  }

  /** Bytes, not a writer, which would apply the build's encoding. */
  private static void write(FileObject file, String text) throws IOException {
    try (OutputStream out = file.openOutputStream()) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
