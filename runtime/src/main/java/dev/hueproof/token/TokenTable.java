package dev.hueproof.token;

import dev.hueproof.color.Rgba;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes and lists a theme's constants. Generated code calls this; applications have no need to.
 *
 * <p>Values come as one string because a class initialiser holds 64 KB of code, and an array would
 * take three times as much of it.
 *
 * @param <M> the theme's modes
 */
public final class TokenTable<M extends ThemeMode> {
  private final String cssPrefix;
  private final String colorFunction;
  private final @Nullable Runnable complete;
  private final Map<String, DesignToken<M, ?>> tokens = new LinkedHashMap<>();

  /**
   * Starts a table whose CSS names are {@code cssPrefix} and then the token's name.
   *
   * @param colorFunction what turns bare channels into a colour, or empty
   */
  public TokenTable(String cssPrefix, String colorFunction) {
    this.cssPrefix = cssPrefix;
    this.colorFunction = colorFunction;
    this.complete = null;
  }

  /** Starts a table that several classes fill; {@code complete} initialises them all. */
  public TokenTable(String cssPrefix, String colorFunction, Runnable complete) {
    this.cssPrefix = cssPrefix;
    this.colorFunction = colorFunction;
    this.complete = complete;
  }

  /**
   * Adds a colour.
   *
   * @param name followed by a space and its name in CSS, if that differs
   * @param values its hex in each mode, between spaces
   * @param provenOn the names of its backgrounds, between spaces
   */
  public synchronized ColorToken<M> color(String name, String values, String provenOn) {
    List<Rgba> colors = new ArrayList<>();
    for (String hex : values.split(" ", -1)) {
      int digits = HexFormat.fromHexDigits(hex, 1, hex.length());
      colors.add(
          Rgba.fromArgb(hex.length() == 7 ? 0xff000000 | digits : Integer.rotateRight(digits, 8)));
    }
    ColorToken<M> token =
        new ColorToken<>(spell(name, colorFunction), colors, () -> named(provenOn));
    tokens.put(token.name(), token);
    return token;
  }

  /**
   * Adds any other value.
   *
   * @param cases a line for the plain values and one for each variation, weakest first; a line has
   *     the names of its variations between spaces, then after tabs the CSS for each mode or for
   *     all
   */
  public synchronized <V> DesignToken<M, V> value(String name, Class<V> type, String cases) {
    ValueType reader = ValueType.named(type.getName()).orElseThrow();
    List<DesignToken.Varied<V>> varied = new ArrayList<>();
    for (String line : cases.split("\n", -1)) {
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
            spell(name, ""), varied.get(0).values(), varied.subList(1, varied.size()));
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
  public synchronized List<ColorToken<M>> colors() {
    return tokens.values().stream()
        .filter(ColorToken.class::isInstance)
        .map(TokenTable::asColor)
        .toList();
  }

  /** The token with this name. */
  public synchronized Optional<DesignToken<M, ?>> find(String name) {
    return Optional.ofNullable(tokens.get(name));
  }

  private List<ColorToken<M>> named(String names) {
    if (complete != null) {
      complete.run();
    }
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
