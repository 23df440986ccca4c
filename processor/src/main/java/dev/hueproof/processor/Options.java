package dev.hueproof.processor;

import dev.hueproof.model.Tag;
import java.util.Locale;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** The {@code -A} options. */
record Options(boolean contrastWarns) {
  static final String CONTRAST = "hueproof.contrast";

  static Options read(ProcessingEnvironment environment) {
    String given = environment.getOptions().getOrDefault(CONTRAST, "error");
    String contrast = given == null ? "" : given.strip().toLowerCase(Locale.ROOT);
    if (!contrast.equals("error") && !contrast.equals("warn")) {
      String message = "-A" + CONTRAST + " is \"" + contrast + "\"; it must be error or warn.";
      environment.getMessager().printMessage(Diagnostic.Kind.ERROR, Tag.OPTION.mark(message));
    }
    return new Options(contrast.equals("warn"));
  }
}
