package dev.hueproof.token;

import dev.hueproof.color.Rgba;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
  private final Runnable complete;
  private final Map<String, DesignToken<M, ?>> tokens = new LinkedHashMap<>();

  /** Starts a table whose CSS names are {@code cssPrefix} and then the token's name. */
  public TokenTable(String cssPrefix) {
    this(cssPrefix, () -> {});
  }

  /** Starts a table that several classes fill; {@code complete} initialises them all. */
  public TokenTable(String cssPrefix, Runnable complete) {
    this.cssPrefix = cssPrefix;
    this.complete = complete;
  }

  /**
   * Adds a colour.
   *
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
    ColorToken<M> token = new ColorToken<>(name, cssPrefix + name, colors, () -> named(provenOn));
    tokens.put(name, token);
    return token;
  }

  /** Every token, in the order of adding. */
  public synchronized List<DesignToken<M, ?>> all() {
    return List.copyOf(tokens.values());
  }

  /** Every colour, in the order of adding. */
  public synchronized List<ColorToken<M>> colors() {
    return tokens.values().stream().filter(ColorToken.class::isInstance).map(this::color).toList();
  }

  /** The token with this name. */
  public synchronized Optional<DesignToken<M, ?>> find(String name) {
    return Optional.ofNullable(tokens.get(name));
  }

  private List<ColorToken<M>> named(String names) {
    complete.run();
    return Arrays.stream(names.split(" "))
        .filter(name -> !name.isEmpty())
        .map(name -> color(find(name).orElseThrow()))
        .toList();
  }

  @SuppressWarnings("unchecked") // Callers have checked the class, and M is the table's own.
  private ColorToken<M> color(DesignToken<M, ?> token) {
    return (ColorToken<M>) token;
  }
}
