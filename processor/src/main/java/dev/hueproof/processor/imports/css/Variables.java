package dev.hueproof.processor.imports.css;

import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.imports.css.Cascade.Winner;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out {@code var()} on one page. */
final class Variables {
  static final Pattern LIGHT_DARK = Pattern.compile("(?i)(?<![\\w-])light-dark\\(");

  private static final int LONGEST = 4000;
  private static final Pattern VAR = Pattern.compile("(?i)(?<![\\w-])var\\(");
  private static final Pattern KEYWORD =
      Pattern.compile("(?i)initial|inherit|unset|revert(-layer)?");

  private final Cascade cascade;
  private final Function<String, Optional<String>> elsewhere;
  private final IdentityHashMap<Winner, Optional<String>> computed = new IdentityHashMap<>();
  private final IdentityHashMap<Winner, String> faults = new IdentityHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final List<Winner> path = new ArrayList<>();

  Variables(Cascade cascade) {
    this(cascade, property -> Optional.empty());
  }

  /**
   * Works in a cascade that may refer to others.
   *
   * @param elsewhere gives the properties of the imports that have another prefix
   */
  Variables(Cascade cascade, Function<String, Optional<String>> elsewhere) {
    this.cascade = cascade;
    this.elsewhere = elsewhere;
  }

  /** A declaration's value with every variable written out. Empty if a browser has none for it. */
  Optional<String> computed(Winner winner) {
    if (computed.containsKey(winner)) {
      return computed.get(winner);
    }
    int repeat = path.indexOf(winner);
    if (repeat >= 0 || path.size() > Limits.REFERENCE_DEPTH) {
      String fault = repeat >= 0 ? "its var() leads to a cycle" : "its var() leads too deep";
      path.subList(Math.max(repeat, 0), path.size()).forEach(each -> faults.put(each, fault));
      return Optional.empty();
    }
    if (KEYWORD.matcher(winner.value()).matches()) {
      faults.put(winner, "it is " + winner.value() + ", which leaves it no value");
      return Optional.empty();
    }
    path.add(winner);
    Optional<String> value;
    try {
      value =
          replace(
              winner.value(),
              0,
              property -> valueOf(property, winner.level()),
              property -> Optional.empty());
    } catch (IllegalArgumentException e) {
      faults.put(winner, String.valueOf(e.getMessage()));
      value = Optional.empty();
    }
    path.remove(path.size() - 1);
    value = faults.containsKey(winner) ? Optional.empty() : value;
    Optional<Winner> standIn = value.isEmpty() ? cascade.standIn(winner) : Optional.empty();
    if (standIn.isPresent()) {
      value = computed(standIn.get());
      faults.putIfAbsent(winner, "it refers to a variable that is not set");
    }
    computed.put(winner, value);
    return value;
  }

  /** Why a declaration is invalid in itself, rather than for what it refers to. */
  Optional<String> fault(Winner winner) {
    return computed(winner).isPresent()
        ? Optional.empty()
        : Optional.ofNullable(faults.get(winner));
  }

  Optional<String> valueOf(String property, int level) {
    Optional<Winner> winner = cascade.winner(property, level);
    return winner.isPresent() ? computed(winner.get()) : elsewhere.apply(property);
  }

  /**
   * A declaration's value with a reference for each variable that is a token of the same value.
   *
   * @param mayRefer false for a variable whose value is to be written out
   * @throws IllegalArgumentException if a variable is not set, but a reference would find a token
   */
  String referring(Winner winner, Predicate<String> mayRefer) {
    Optional<String> value = computed(winner);
    if (value.isPresent() && faults.containsKey(winner)) {
      return value.get();
    }
    int level = winner.level();
    return replace(
            winner.value(),
            0,
            property ->
                valueOf(property, level)
                    .map(
                        text ->
                            text.isBlank() || !isToken(property, level) || !mayRefer.test(property)
                                ? text
                                : reference(property)),
            property -> Optional.of(missing(property, level)))
        .orElseThrow();
  }

  /** Whether the innermost element has what this one has. {@code body} may set a variable anew. */
  private boolean isToken(String property, int level) {
    return Objects.equals(
        cascade.winner(property, level).orElse(null), cascade.winners().get(property));
  }

  /** A variable that has no value here may still be a token of a file of another kind. */
  private String missing(String property, int level) {
    boolean findsAnother =
        !isToken(property, level)
            || (!cascade.winners().containsKey(property)
                && names().contains(Names.kebab(property)));
    if (findsAnother) {
      throw new IllegalArgumentException("it refers to " + property + ", which is not set there");
    }
    return reference(property);
  }

  private Set<String> names() {
    if (names.isEmpty()) {
      cascade.winners().keySet().forEach(property -> names.add(Names.kebab(property)));
    }
    return names;
  }

  private static String reference(String property) {
    return "{" + property.replaceFirst("^--", "") + "}";
  }

  /**
   * Replaces each {@code var()} by its value, or else by its fallback.
   *
   * @param missing stands in for a variable that has neither
   */
  private static Optional<String> replace(
      String text,
      int depth,
      Function<String, Optional<String>> values,
      Function<String, Optional<String>> missing) {
    if (!text.contains("(")) {
      return Optional.of(text);
    }
    String code = CssMask.of(text, false);
    StringBuilder out = new StringBuilder();
    boolean isWhole = true;
    int done = 0;
    for (Matcher call = VAR.matcher(code); call.find(done); ) {
      if (depth > Limits.NESTING || out.length() > LONGEST) {
        throw new IllegalArgumentException("its var() leads to too much text");
      }
      int end = closing(code, call.end());
      String[] parts = text.substring(call.end(), end).split(",", 2);
      String property = CssText.unescape(parts[0].strip());
      Optional<String> value =
          values
              .apply(property)
              .or(
                  () ->
                      parts.length == 2
                          ? replace(parts[1].strip(), depth + 1, values, missing)
                          : missing.apply(property));
      isWhole &= value.isPresent();
      out.append(text, done, call.start()).append(value.orElse(""));
      done = end + 1;
      // A variable's value does not join the text after it: var(--n)px is no length.
      if (done < text.length() && " ,)/".indexOf(text.charAt(done)) < 0) {
        out.append(' ');
      }
    }
    return isWhole
        ? Optional.of(out.append(text, done, text.length()).toString().strip())
        : Optional.empty();
  }

  /** Replaces each {@code light-dark()} by one of its sides. */
  static String inScheme(String text, boolean dark) {
    String result = text;
    for (int round = 0; round <= LONGEST; round++) {
      Matcher call = LIGHT_DARK.matcher(result);
      if (!call.find()) {
        break;
      }
      int end = closing(result, call.end());
      List<String> sides = CssMask.splitAtCommas(result.substring(call.end(), end));
      if (sides.size() != 2) {
        throw new IllegalArgumentException("light-dark() takes two colours");
      }
      result =
          result.substring(0, call.start())
              + sides.get(dark ? 1 : 0).strip()
              + " "
              + result.substring(end + 1);
    }
    return result.strip();
  }

  /** The offset of the bracket that closes the one before {@code from}. */
  static int closing(String text, int from) {
    for (int i = from, level = 1; i < text.length(); i++) {
      level += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (level == 0) {
        return i;
      }
    }
    throw new IllegalArgumentException("a ( is never closed");
  }
}
