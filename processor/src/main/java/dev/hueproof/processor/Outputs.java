package dev.hueproof.processor;

import dev.hueproof.processor.export.OutputFile;
import dev.hueproof.processor.files.BuildRecord;
import dev.hueproof.processor.files.RecordedImport;
import dev.hueproof.processor.generate.JavaSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** The one place that makes files. Each has the theme as its only originating element. */
final class Outputs {
  private final Filer filer;
  private final Elements elements;

  /** By lower-case name, since two names that differ in case are one file on macOS and Windows. */
  private final Map<String, String> owners = new HashMap<>();

  Outputs(ProcessingEnvironment environment) {
    this.filer = environment.getFiler();
    this.elements = environment.getElementUtils();
  }

  /** Writes all the files of a sound interface, and last their {@link BuildRecord}. */
  Optional<String> writeAndRecord(
      TypeElement type,
      List<JavaSource> sources,
      List<OutputFile> resources,
      List<RecordedImport> imports) {
    return write(type, sources, List.of())
        .or(() -> writeResourcesAndRecord(type, sources, resources, imports));
  }

  /** Does the same where the sources are written already. */
  Optional<String> writeResourcesAndRecord(
      TypeElement type,
      List<JavaSource> sources,
      List<OutputFile> resources,
      List<RecordedImport> imports) {
    List<String> sourcePaths = new ArrayList<>();
    for (JavaSource source : sources) {
      sourcePaths.add(source.className().replace('.', '/') + ".java");
    }
    BuildRecord record =
        new BuildRecord(sourcePaths, resources.stream().map(OutputFile::path).toList(), imports);
    List<OutputFile> all = new ArrayList<>(resources);
    all.add(new OutputFile(BuildRecord.pathOf(elements.getBinaryName(type)), record.write()));
    return write(type, List.of(), all);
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
