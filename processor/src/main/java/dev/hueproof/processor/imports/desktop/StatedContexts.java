package dev.hueproof.processor.imports.desktop;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.text.Quotes;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Checks and applies the contexts that an import states. */
final class StatedContexts {
  private StatedContexts() {}

  /**
   * Throws {@link BadFileException} for the first context that is wrong.
   *
   * @param fault what is wrong with a context, or empty
   */
  static void check(ImportRequest request, Function<ContextChoice, String> fault) {
    for (String text : request.contexts()) {
      String cause = fault.apply(ContextChoice.parse(text));
      if (!cause.isEmpty()) {
        throw new BadFileException(
            request.file().path() + ": " + Quotes.quote(text) + " " + cause + ".");
      }
    }
  }

  /** The choices for a modifier in a mode. Those for all modes come first, and the closest last. */
  static List<ContextChoice> stated(ImportRequest request, String mode, String modifier) {
    return request.contexts().stream()
        .map(ContextChoice::parse)
        .filter(choice -> choice.modifier().equals(modifier) && isFor(choice, mode))
        .sorted(Comparator.comparingInt(choice -> choice.mode().length()))
        .toList();
  }

  /** Whether a name in kebab-case has these words, as {@code sea-dark} has {@code dark}. */
  static boolean hasWords(String name, String words) {
    return ("-" + name + "-").contains("-" + words + "-");
  }

  private static boolean isFor(ContextChoice choice, String mode) {
    return choice.mode().isEmpty() || ModeNames.serves(choice.mode(), mode);
  }
}
