package dev.hueproof.token;

import dev.hueproof.text.Quotes;
import dev.hueproof.token.judge.SlotChange;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The style of one part of a component, from a recipe: classes for the web, and tokens for anything
 * else. Immutable; each override gives a new one.
 *
 * @param <M> the theme's modes
 */
public final class SlotStyle<M extends ThemeMode> {
  private static final String TEXT = "color";
  private static final String FILL = "background-color";

  private final Function<String, Optional<DesignToken<M, ?>>> theme;
  private final SlotChange unchanged;
  private final List<String> classes;
  private final Map<String, DesignToken<M, ?>> tokens;
  private final Map<String, DesignToken<M, ?>> overrides;

  SlotStyle(
      Function<String, Optional<DesignToken<M, ?>>> theme,
      SlotChange unchanged,
      List<String> classes,
      Map<String, DesignToken<M, ?>> tokens,
      Map<String, DesignToken<M, ?>> overrides) {
    this.theme = theme;
    this.unchanged = unchanged;
    this.classes = classes;
    this.tokens = tokens;
    this.overrides = overrides;
  }

  /** The value of the {@code class} attribute. */
  public String classes() {
    return String.join(" ", classes);
  }

  /** The value of the {@code style} attribute: the overrides, or empty. */
  public String inlineCss() {
    return overrides.entrySet().stream()
        .map(override -> override.getKey() + ": " + override.getValue().cssVar())
        .collect(Collectors.joining("; "));
  }

  /** The token that a CSS property is set to, if it is set to one token and nothing else. */
  public Optional<DesignToken<M, ?>> token(String property) {
    return Optional.<DesignToken<M, ?>>ofNullable(overrides.get(property))
        .or(() -> Optional.ofNullable(tokens.get(property)));
  }

  /** The colour of the text, unless the slot takes its root's. */
  public Optional<ColorToken<M>> text() {
    return token(TEXT).map(TokenTable::asColor);
  }

  /** The colour behind the text, if the slot has one of its own. */
  public Optional<ColorToken<M>> fill() {
    return token(FILL).map(TokenTable::asColor);
  }

  /**
   * Adds classes to the recipe's.
   *
   * @throws IllegalArgumentException if they hold a character that could end an attribute
   */
  public SlotStyle<M> merge(String moreClasses) {
    if (moreClasses.chars().anyMatch(c -> "\"'<>&".indexOf(c) >= 0)) {
      throw new IllegalArgumentException("\"" + moreClasses + "\" is not a list of class names");
    }
    List<String> merged =
        Stream.concat(classes.stream(), Arrays.stream(moreClasses.split("\\s+")))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return new SlotStyle<>(theme, unchanged, merged, tokens, overrides);
  }

  /**
   * Sets one property for this instance.
   *
   * @throws IllegalArgumentException for text and fill, which {@link #mergeColors} sets as a pair,
   *     and if the recipe would not compile with this declaration in every state
   */
  public SlotStyle<M> merge(String property, DesignToken<M, ?> token) {
    if (!property.matches("[a-z][a-z-]*")
        || property.equals(TEXT)
        || property.startsWith("background")) {
      throw new IllegalArgumentException(
          "cannot set "
              + Quotes.quote(property)
              + ": name a CSS property, and use mergeColors for text and fill");
    }
    SlotStyle<M> merged = with(property, token);
    Optional<String> objection = merged.objection(token);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(
          "cannot set " + Quotes.quote(property) + " to " + token + ": " + objection.get());
    }
    return merged;
  }

  /**
   * Sets text and fill for this instance, in every state.
   *
   * @throws IllegalArgumentException unless the text is proven on the fill for the slot's usage,
   *     and every slot that stands on this one still holds
   */
  public SlotStyle<M> mergeColors(ColorToken<M> text, ColorToken<M> fill) {
    SlotStyle<M> merged = with(TEXT, text).with(FILL, fill);
    Optional<String> objection = merged.objection(text);
    if (objection.isPresent()) {
      boolean listed = text.provenOn().stream().anyMatch(each -> each.name().equals(fill.name()));
      String hint =
          listed ? "" : "\n" + text + " is proven on " + text.provenOn() + ", not on " + fill;
      throw new IllegalArgumentException(
          "cannot set " + text + " on " + fill + ": " + objection.get() + hint);
    }
    return merged;
  }

  /** Drops all that the recipe and earlier overrides gave, and takes these classes instead. */
  public SlotStyle<M> replace(String ownClasses) {
    return new SlotStyle<M>(theme, unchanged.asReplaced(), List.of(), Map.of(), Map.of())
        .merge(ownClasses);
  }

  private SlotStyle<M> with(String property, DesignToken<M, ?> token) {
    Map<String, DesignToken<M, ?>> merged = new LinkedHashMap<>(overrides);
    merged.put(property, token);
    return new SlotStyle<>(theme, unchanged, classes, tokens, merged);
  }

  /** Asks the theme that the recipe was compiled in, since the token may be a tenant's. */
  private Optional<String> objection(DesignToken<M, ?> token) {
    DesignToken<M, ?> compiled =
        theme
            .apply(token.name())
            .orElseThrow(
                () -> new IllegalArgumentException(token + " is not a token of this theme"));
    List<Map.Entry<String, String>> names =
        overrides.entrySet().stream()
            .map(each -> Map.entry(each.getKey(), each.getValue().name()))
            .toList();
    return compiled.table().judge().objection(unchanged.with(names));
  }

  /** Returns {@link #classes()}, for templates. */
  @Override
  public String toString() {
    return classes();
  }
}
