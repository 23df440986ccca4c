package dev.hueproof.processor.imports.json;

import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Alternatives of which each mode takes one: a resolver's modifier, a group of Tokens Studio's
 * themes, a Figma collection, or the mode values of a token.
 *
 * @param name in kebab-case
 * @param contexts the alternatives, as the file spells them
 * @param preferred the file's default, or empty if it has none
 */
record Modifier(String name, List<String> contexts, String preferred) {
  /** The name of the modifier that a file gives no name. */
  static final String MODE = "mode";

  /** The context of a token's own value, where the token also has values for modes. */
  static final String BASE = "default";

  private static final Pattern FILLER =
      Pattern.compile("^(mode|theme|scheme)-|-(mode|theme|scheme)$");
  private static final Pattern SCHEME = Pattern.compile("\\b(light|dark)\\b");

  private static final Pattern SCHEME_NAME =
      Pattern.compile("(light|dark)(-.*contrast|-hc|-dim|-dimmed)?");

  Modifier {
    String kebab = Names.kebab(name);
    name = kebab.isEmpty() ? MODE : kebab;
  }

  /** A context's name as a mode would have it, so that "Dark Mode" is {@code dark}. */
  static String plain(String context) {
    return FILLER.matcher(Names.kebab(context)).replaceFirst("");
  }

  /** The word light or dark in a name, or empty. */
  static String scheme(String name) {
    Matcher word = SCHEME.matcher(Names.kebab(name));
    return word.find() ? word.group() : "";
  }

  /**
   * Whether a name is that of a colour scheme, as {@code dark-dim} is and {@code dark-blue} is not.
   */
  static boolean isScheme(String name) {
    return SCHEME_NAME.matcher(plain(name)).matches();
  }

  boolean hasLightAndDark() {
    return exactly("dark").isPresent() && (exactly("light").isPresent() || contexts.contains(BASE));
  }

  /** The default, or else the first context. */
  String fallback() {
    return preferred.isEmpty() && !contexts.isEmpty() ? contexts.get(0) : preferred;
  }

  /** The context of just this name, however its words are joined. */
  Optional<String> exactly(String wanted) {
    String kebab = Names.kebab(wanted);
    return first(wanted::equals)
        .or(() -> first(each -> !kebab.isEmpty() && Names.kebab(each).equals(kebab)))
        .or(() -> first(each -> !kebab.isEmpty() && plain(each).equals(kebab)));
  }

  /** The context that a mode's name selects. */
  Optional<String> named(String wanted) {
    String mode = Names.kebab(wanted);
    return exactly(wanted)
        .or(() -> exactly(mode.replaceFirst("-hc$", "-high-contrast")))
        .or(
            () ->
                longest(
                    each -> ModeNames.serves(each, mode) || ModeNames.serves(plain(each), mode)))
        .or(() -> exactly("light-" + mode))
        .or(() -> longest(each -> isLaterWord(plain(each), mode)));
  }

  /** Among contexts such as "Oak Light" and "Oak Dark", the first that is as light as the mode. */
  Optional<String> ofSameScheme(String mode) {
    String scheme = scheme(mode);
    boolean bySchemes =
        !scheme(fallback()).isEmpty()
            && contexts.stream()
                .map(Modifier::scheme)
                .toList()
                .containsAll(List.of("light", "dark"));
    return bySchemes && !scheme.isEmpty() && !scheme(fallback()).equals(scheme)
        ? first(each -> scheme(each).equals(scheme))
        : Optional.empty();
  }

  /** The same modifier with the contexts that it has elsewhere in the file. */
  Modifier plus(Modifier other) {
    return new Modifier(
        name,
        Stream.concat(contexts.stream(), other.contexts.stream()).distinct().toList(),
        preferred);
  }

  /** A later word of a mode's name is weak evidence. Only light and dark outrank a default. */
  private boolean isLaterWord(String context, String mode) {
    return !context.isEmpty()
        && (mode + "-").contains("-" + context + "-")
        && (preferred.isEmpty() || context.equals(scheme(mode)));
  }

  private Optional<String> first(Predicate<String> test) {
    return contexts.stream().filter(test).findFirst();
  }

  private Optional<String> longest(Predicate<String> test) {
    return contexts.stream().filter(test).max(Comparator.comparingInt(String::length));
  }
}
