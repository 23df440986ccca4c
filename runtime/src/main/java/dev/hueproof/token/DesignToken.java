package dev.hueproof.token;

import dev.hueproof.syntax.ValueType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A named value of a theme, which may differ by mode and by {@link Variation}.
 *
 * @param <M> the theme's modes, so that another theme's mode does not compile
 * @param <V> the type of the value
 */
public sealed class DesignToken<M extends ThemeMode, V> permits ColorToken {
  /** How the token is spelled. */
  record Spellings(String name, String cssName, String cssVar) {}

  /** The values by mode, or one for all, while all the named variations hold. */
  record Varied<V>(Set<String> when, List<V> values) {}

  private final TokenTable<M> table;
  private final Spellings spellings;
  private final List<V> values;
  private final List<Varied<V>> varied;

  DesignToken(TokenTable<M> table, Spellings spellings, List<V> values, List<Varied<V>> varied) {
    this.table = table;
    this.spellings = spellings;
    this.values = List.copyOf(values);
    this.varied = List.copyOf(varied);
  }

  /**
   * The value in a mode, at the default density and with no media query holding. Allocates nothing.
   */
  public final V in(M mode) {
    return pick(values, mode);
  }

  /** The value in a mode while these variations hold. */
  @SafeVarargs
  public final V in(M mode, Variation<M>... active) {
    Set<String> names = new HashSet<>();
    for (Variation<M> variation : active) {
      names.add(variation.variationName());
    }
    List<V> found = values;
    for (Varied<V> each : varied) {
      found = names.containsAll(each.when()) ? each.values() : found;
    }
    return pick(found, mode);
  }

  final TokenTable<M> table() {
    return table;
  }

  final V at(int ordinal) {
    return values.get(ordinal);
  }

  private V pick(List<V> byMode, M mode) {
    int ordinal = mode.ordinal();
    return byMode.get(byMode.size() == 1 ? 0 : ordinal);
  }

  /** The value in a mode as literal CSS: a colour in hex, and no reference left. */
  public final String css(M mode) {
    return ValueType.css(in(mode));
  }

  /** The name in kebab-case, as in the JSON files: {@code primary-hover}. */
  public final String name() {
    return spellings.name();
  }

  /** The CSS custom property, with the theme's prefix: {@code --primary-hover}. */
  public final String cssName() {
    return spellings.cssName();
  }

  /**
   * The property ready to use as a CSS value: {@code var(--primary-hover)}, inside {@code hsl()} or
   * {@code rgb()} if the theme writes bare channels.
   */
  public final String cssVar() {
    return spellings.cssVar();
  }

  /** Returns {@link #name()}. */
  @Override
  public final String toString() {
    return name();
  }
}
