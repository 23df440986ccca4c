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

  /** Why something was left out, in the order in which a warning lists them. */
  public enum Cause {
    /** The token's own value cannot be represented. */
    VALUE,
    /** The token's references lead round in a circle. */
    CYCLE,
    /** The token is imported without one of its parts. */
    PART,
    /** The token refers to one that is skipped. */
    SKIPPED_TARGET,
    /** No mode of the theme takes this value of the token. */
    UNUSED
  }

  /** A token, or one value or part of it, that was left out. */
  public record Skipped(String name, String path, String place, Cause cause, String reason) {
    /** A value that no mode takes. */
    public Skipped(String name, String path, String place, String reason) {
      this(name, path, place, Cause.UNUSED, reason);
    }

    @Override
    public String toString() {
      return place + ": " + Quotes.excerpt(path) + ": " + Quotes.excerptWords(reason);
    }
  }

  /** One message with the notes and the tokens that were left out. Empty if there are neither. */
  public Optional<String> warning() {
    List<String> lines = new ArrayList<>();
    List<Skipped> sorted = skipped.stream().sorted(Comparator.comparing(Skipped::cause)).toList();
    if (!skipped.isEmpty()) {
      long partial =
          skipped.stream().map(Skipped::name).filter(places::containsKey).distinct().count();
      long absent =
          skipped.stream()
              .filter(each -> !places.containsKey(each.name))
              .map(Skipped::path)
              .distinct()
              .count();
      lines.add(
          "imported "
              + methods.size()
              + " tokens and skipped "
              + absent
              + "."
              + (partial == 0
                  ? ""
                  : " A value or a part is left out of " + partial + " of those imported.")
              + (absent == 0 ? "" : " List what you do not need in except."));
      sorted.stream().limit(MOST_EXPLAINED).forEach(each -> lines.add(each.toString()));
    }
    if (skipped.size() > MOST_EXPLAINED) {
      lines.add(
          sorted.stream()
              .skip(MOST_EXPLAINED)
              .map(Skipped::path)
              .distinct()
              .collect(Collectors.joining(", ", "Also: ", "")));
    }
    lines.addAll(notes);
    return lines.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", lines));
  }
}
