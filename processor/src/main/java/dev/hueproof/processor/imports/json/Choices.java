package dev.hueproof.processor.imports.json;

import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Picks each modifier's context for one mode, and remembers what it met and what it took. */
final class Choices {
  private final String mode;
  private final Map<String, String> stated;
  private final Map<Modifier, String> picked = new HashMap<>();
  private final Map<String, Modifier> met = new LinkedHashMap<>();
  private final Map<String, Set<String>> taken = new HashMap<>();
  private final Map<String, String> guesses = new LinkedHashMap<>();

  private Choices(String mode, Map<String, String> stated) {
    this.mode = mode;
    this.stated = stated;
  }

  /** A choice for this mode outranks one for all modes. */
  static Choices of(String mode, List<String> contexts) {
    Map<String, String> stated = new HashMap<>();
    for (String scope : List.of(mode, "")) {
      contexts.stream()
          .map(ContextChoice::parse)
          .filter(choice -> choice.mode().equals(scope))
          .forEach(choice -> stated.putIfAbsent(Names.kebab(choice.modifier()), choice.context()));
    }
    return new Choices(mode, stated);
  }

  /** Fresh choices for the same mode, with one more stated. */
  Choices stating(String modifier, String context) {
    Map<String, String> more = new HashMap<>(stated);
    more.put(modifier, context);
    return new Choices(mode, more);
  }

  /** The stated context, else the one with the mode's name, else the default, else the first. */
  String choose(Modifier modifier, String place) {
    return picked.computeIfAbsent(modifier, any -> pick(modifier, place));
  }

  private String pick(Modifier modifier, String place) {
    String wanted = wanted(modifier.name());
    Optional<String> named = modifier.named(wanted);
    String context = named.or(() -> modifier.ofSameScheme(wanted)).orElse(modifier.fallback());
    boolean hasRivals = modifier.contexts().size() > 1 || !Modifier.scheme(context).isEmpty();
    if (named.isEmpty()
        && hasRivals
        && !context.equals(modifier.preferred())
        && !isStated(modifier.name())) {
      guesses.putIfAbsent(modifier.name(), place);
    }
    met.merge(modifier.name(), modifier, Modifier::plus);
    taken.computeIfAbsent(modifier.name(), any -> new LinkedHashSet<>()).add(context);
    return context;
  }

  String mode() {
    return mode;
  }

  /**
   * The name that a modifier's contexts are matched with. Where the import states {@code
   * theme=dark}, the mode values inside the tokens are dark too.
   */
  String wanted(String modifier) {
    String theme = stated.getOrDefault("theme", stated.getOrDefault("scheme", ""));
    boolean follows =
        modifier.equals(Modifier.MODE)
            && Modifier.isScheme(theme)
            && !Modifier.scheme(theme).equals(Modifier.scheme(mode));
    return stated.getOrDefault(modifier, follows ? theme : mode);
  }

  boolean isStated(String modifier) {
    return stated.containsKey(modifier);
  }

  /** The modifiers so far, by name. */
  Map<String, Modifier> met() {
    return met;
  }

  /** The contexts taken of each modifier. There are several if its tokens differ in their modes. */
  Map<String, Set<String>> taken() {
    return taken;
  }

  /** The places of the modifiers whose context was a guess, by name. */
  Map<String, String> guesses() {
    return guesses;
  }
}
