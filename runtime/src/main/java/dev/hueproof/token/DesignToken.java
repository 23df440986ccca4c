package dev.hueproof.token;

import java.util.List;

/**
 * A named value of a theme, which may differ by mode.
 *
 * @param <M> the theme's modes, so that another theme's mode does not compile
 * @param <V> the type of the value
 */
public sealed class DesignToken<M extends ThemeMode, V> permits ColorToken {
  private final String name;
  private final String cssName;
  private final List<V> values;

  DesignToken(String name, String cssName, List<V> values) {
    this.name = name;
    this.cssName = cssName;
    this.values = List.copyOf(values);
  }

  /** The value in a mode. Allocates nothing. */
  public final V in(M mode) {
    return values.get(mode.ordinal());
  }

  /** The name in kebab-case, as in the JSON files: {@code primary-hover}. */
  public final String name() {
    return name;
  }

  /** The CSS custom property, with the theme's prefix: {@code --primary-hover}. */
  public final String cssName() {
    return cssName;
  }

  /** The property ready to use as a CSS value: {@code var(--primary-hover)}. */
  public final String cssVar() {
    return "var(" + cssName + ")";
  }

  /** Returns {@link #name()}. */
  @Override
  public final String toString() {
    return name;
  }
}
