package dev.hueproof.token;

import dev.hueproof.color.Rgba;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.token.judge.Judge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    for (String line : String.join("", text).lines().toList()) {
      String[] fields = line.split("\t", -1);
      String provenOn = fields[2];
      ColorToken<M> token =
          new ColorToken<>(
              this, spell(fields[0], colorFunction), hexes(fields[1]), () -> named(provenOn));
      colors.add(token);
      tokens.put(token.name(), token);
    }
  }

  private static List<Rgba> hexes(String text) {
    List<Rgba> values = new ArrayList<>();
    for (String hex : text.split(" ", -1)) {
      int digits = HexFormat.fromHexDigits(hex, 1, hex.length());
      values.add(
          Rgba.fromArgb(hex.length() == 7 ? 0xff000000 | digits : Integer.rotateRight(digits, 8)));
    }
    return values;
  }

  /** Every colour, for the constants to take by index. */
  @SuppressWarnings("unchecked") // The array is new, and holds only this table's tokens.
  public ColorToken<M>[] colorArray() {
    return (ColorToken<M>[]) colors.toArray(new ColorToken<?>[0]);
  }

  /** The value of every colour in the mode with this ordinal. */
  public Rgba[] colorsIn(int ordinal) {
    return colors.stream().map(color -> color.at(ordinal)).toArray(Rgba[]::new);
  }

  /**
   * Adds any other value.
   *
   * @param cases a line for the plain values and one for each variation, weakest first; a line has
   *     the names of its variations between spaces, then after tabs the CSS for each mode or for
   *     all
   */
  public synchronized <V> DesignToken<M, V> value(String name, Class<V> type, String... cases) {
    ValueType reader = ValueType.named(type.getName()).orElseThrow();
    List<DesignToken.Varied<V>> varied = new ArrayList<>();
    for (String line : String.join("", cases).split("\n", -1)) {
      String[] fields = line.split("\t", -1);
      List<V> values =
          Arrays.stream(fields)
              .skip(1)
              .map(css -> type.cast(ValueParser.literal(reader, css)))
              .toList();
      varied.add(new DesignToken.Varied<>(Set.of(fields[0].split(" ")), values));
    }
    DesignToken<M, V> token =
        new DesignToken<>(
            this, spell(name, ""), varied.get(0).values(), varied.subList(1, varied.size()));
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

  private List<ColorToken<M>> named(String names) {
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
