package dev.hueproof.processor.imports;

import dev.hueproof.model.source.MethodSource;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The result of an import.
 *
 * @param methods a {@code @Token} method for each token, named in kebab-case
 * @param places the file and line of each, by name
 * @param skipped what cannot be represented
 * @param notes choices that were made for the user
 */
public record ImportedTokens(
    List<MethodSource> methods,
    Map<String, String> places,
    List<Skipped> skipped,
    List<String> notes) {
  private static final int MOST_EXPLAINED = 10;

  /** A token, or one value of it, that was left out. */
  public record Skipped(String name, String path, String place, String reason) {
    @Override
    public String toString() {
      return place + ": " + Quotes.excerpt(path) + ": " + Quotes.excerptWords(reason);
    }
  }

  /** One message with the notes and the tokens that were left out. Empty if there are neither. */
  public Optional<String> warning() {
    List<String> lines = new ArrayList<>();
    // A token that was skipped only because it refers to a skipped one is listed last.
    List<Skipped> sorted =
        skipped.stream()
            .sorted(Comparator.comparing(each -> each.reason().endsWith("which is skipped")))
            .toList();
    if (!skipped.isEmpty()) {
      lines.add(
          "imported "
              + methods.size()
              + " tokens and skipped "
              + skipped.size()
              + ". List what you do not need in except.");
      sorted.stream().limit(MOST_EXPLAINED).forEach(each -> lines.add(each.toString()));
    }
    if (skipped.size() > MOST_EXPLAINED) {
      lines.add(
          sorted.stream()
              .skip(MOST_EXPLAINED)
              .map(Skipped::path)
              .collect(Collectors.joining(", ", "Also: ", "")));
    }
    lines.addAll(notes);
    return lines.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", lines));
  }
}
