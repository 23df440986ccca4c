package dev.hueproof.token;

import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

  /** The plain values by mode, or one for all, and then the varied ones, weakest first. */
  record Values<V>(List<V> plain, List<Varied<V>> varied) {}

  private final TokenTable<M> table;
  private final Spellings spellings;
  private final Class<V> type;
  private final String text;

  /** Needs no lock: it is immutable, and threads that race to set it parse equal values. */
  private @Nullable Values<V> parsed;

  /** The text is parsed when a value is first asked for, since most tokens never are. */
  DesignToken(TokenTable<M> table, Spellings spellings, Class<V> type, String text) {
    this.table = table;
    this.spellings = spellings;
    this.type = type;
    this.text = text;
  }

  /** Reads the cases that {@link TokenTable#value} describes. */
  Values<V> parse(String cases) {
    ValueType reader = ValueType.named(type.getName()).orElseThrow();
    List<Varied<V>> varied = new ArrayList<>();
    for (String line : cases.split("\n", -1)) {
      String[] fields = line.split("\t", -1);
      List<V> values = new ArrayList<>();
      for (int i = 1; i < fields.length; i++) {
        values.add(type.cast(ValueParser.literal(reader, fields[i])));
      }
      varied.add(new Varied<>(Set.of(fields[0].split(" ")), List.copyOf(values)));
    }
    return new Values<>(varied.get(0).values(), List.copyOf(varied.subList(1, varied.size())));
  }

  private Values<V> values() {
    Values<V> values = parsed;
    if (values == null) {
      values = parse(text);
      parsed = values;
    }
    return values;
  }

  /**
   * The value in a mode, at the default density and with no media query holding. Once the token has
   * been read in any mode, this allocates nothing.
   */
  public final V in(M mode) {
    return pick(values().plain(), mode);
  }

  /** The value in a mode while these variations hold. */
  @SafeVarargs
  public final V in(M mode, Variation<M>... active) {
    Set<String> names = new HashSet<>();
    for (Variation<M> variation : active) {
      names.add(variation.variationName());
    }
    List<V> found = values().plain();
    for (Varied<V> each : values().varied()) {
      found = names.containsAll(each.when()) ? each.values() : found;
    }
    return pick(found, mode);
  }

  final TokenTable<M> table() {
    return table;
  }

  final V at(int ordinal) {
    return values().plain().get(ordinal);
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
