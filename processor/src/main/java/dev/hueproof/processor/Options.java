package dev.hueproof.processor;

import dev.hueproof.model.problem.Tag;
import dev.hueproof.text.Quotes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** The {@code -A} options. */
record Options(boolean contrastWarns, List<Path> importPath) {
  static final String IMPORT_PATH = "hueproof.importPath";
  static final String CONTRAST = "hueproof.contrast";

  static Options read(ProcessingEnvironment environment) {
    String given = environment.getOptions().getOrDefault(CONTRAST, "error");
    String contrast = given == null ? "" : given.strip().toLowerCase(Locale.ROOT);
    if (!contrast.equals("error") && !contrast.equals("warn")) {
      String message =
          "-A" + CONTRAST + " is " + Quotes.quote(contrast) + "; it must be error or warn.";
      environment.getMessager().printMessage(Diagnostic.Kind.ERROR, Tag.OPTION.mark(message));
    }
    List<Path> importPath = new ArrayList<>();
    for (String folder :
        Objects.toString(environment.getOptions().get(IMPORT_PATH), "")
            .split(File.pathSeparator, -1)) {
      if (new File(folder).isDirectory()) {
        importPath.add(Path.of(folder));
      } else if (!folder.isEmpty()) {
        String message =
            "-A" + IMPORT_PATH + " has " + Quotes.quote(folder) + ", which is not a folder.";
        environment.getMessager().printMessage(Diagnostic.Kind.ERROR, Tag.OPTION.mark(message));
      }
    }
    return new Options(contrast.equals("warn"), List.copyOf(importPath));
  }
}
