package dev.hueproof.token;

import dev.hueproof.color.Rgba;
import dev.hueproof.token.judge.Judge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes and lists a theme's constants. Generated code calls this; applications have no need to.
 *
 * <p>Values come as text because a class initialiser holds 64 KB of code, and a string constant 64
 * KB of text. A long text comes in pieces.
 *
 * @param <M> the theme's modes
 */
public final class TokenTable<M extends ThemeMode> {
  private final String cssPrefix;
  private final List<ColorToken<M>> colors = new ArrayList<>();
  private final Map<String, DesignToken<M, ?>> tokens = new LinkedHashMap<>();
  private volatile @Nullable Supplier<?> owner;
  private volatile @Nullable Judge judge;

  /**
   * Starts a table with its colours.
   *
   * @param cssPrefix what stands before a token's name in CSS
   * @param colorFunction what turns bare channels into a colour, or empty
   * @param text a line for each colour, with three fields between tabs: its name, and then its name
   *     in CSS if that differs; its hex in each mode; and the names of its backgrounds
   */
  public TokenTable(String cssPrefix, String colorFunction, String... text) {
    this.cssPrefix = cssPrefix;
    String all = String.join("", text);
    for (int start = 0; start < all.length(); ) {
      int hexes = all.indexOf('\t', start);
      int backgrounds = all.indexOf('\t', hexes + 1);
      int end = all.indexOf('\n', backgrounds);
      end = end < 0 ? all.length() : end;
      ColorToken<M> token =
          new ColorToken<>(
              this,
              spell(all.substring(start, hexes), colorFunction),
              all.substring(hexes + 1, backgrounds),
              all.substring(backgrounds + 1, end));
      colors.add(token);
      tokens.put(token.name(), token);
      start = end + 1;
    }
  }

  /** Every colour, for the constants to take by index. */
  @SuppressWarnings("unchecked") // The array is new, and holds only this table's tokens.
  public ColorToken<M>[] colorArray() {
    return (ColorToken<M>[]) colors.toArray(new ColorToken<?>[0]);
  }

  /** The value of every colour in the mode with this ordinal. */
  public Rgba[] colorsIn(int ordinal) {
    Rgba[] values = new Rgba[colors.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = colors.get(i).at(ordinal);
    }
    return values;
  }

  /**
   * Adds any other value.
   *
   * @param cases a line for the plain values and one for each variation, weakest first; a line has
   *     the names of its variations between spaces, then after tabs the CSS for each mode or for
   *     all
   */
  public synchronized <V> DesignToken<M, V> value(String name, Class<V> type, String... cases) {
    DesignToken<M, V> token =
        new DesignToken<>(this, spell(name, ""), type, String.join("", cases));
    tokens.put(token.name(), token);
    return token;
  }

  private DesignToken.Spellings spell(String names, String function) {
    int space = names.indexOf(' ');
    String cssName = cssPrefix + names.substring(space + 1);
    String cssVar = "var(" + cssName + ")";
    return new DesignToken.Spellings(
        space < 0 ? names : names.substring(0, space),
        cssName,
        function.isEmpty() ? cssVar : function + "(" + cssVar + ")");
  }

  /** Every token, in the order of adding. */
  public synchronized List<DesignToken<M, ?>> all() {
    return List.copyOf(tokens.values());
  }

  /** Every colour, in the order of adding. */
  public List<ColorToken<M>> colors() {
    return Collections.unmodifiableList(colors);
  }

  /** The token with this name. */
  public synchronized Optional<DesignToken<M, ?>> find(String name) {
    return Optional.ofNullable(tokens.get(name));
  }

  /** Says how to get the theme, which is made only when a pair of its tokens must be judged. */
  public TokenTable<M> ownedBy(Supplier<?> theme) {
    owner = theme;
    return this;
  }

  /** Takes the theme's judge, once. Applications cannot call this. */
  @SuppressWarnings("exports")
  public synchronized void judgeWith(Judge first) {
    judge = judge == null ? first : judge;
  }

  Judge judge() {
    // No lock is held here, because making the theme takes its lock and then this table's.
    Supplier<?> theme = owner;
    if (judge == null && theme != null) {
      Objects.requireNonNull(theme.get());
    }
    Judge known = judge;
    if (known == null) {
      throw new IllegalStateException(
          "this theme was compiled by Hueproof 0.1.0. Compile it again, or call its theme() first");
    }
    return known;
  }

  List<ColorToken<M>> named(String names) {
    return Arrays.stream(names.split(" "))
        .filter(name -> !name.isEmpty())
        .map(name -> asColor(find(name).orElseThrow()))
        .toList();
  }

  @SuppressWarnings("unchecked") // Callers have checked the class, and M is the table's own.
  static <M extends ThemeMode> ColorToken<M> asColor(DesignToken<M, ?> token) {
    return (ColorToken<M>) token;
  }
}
