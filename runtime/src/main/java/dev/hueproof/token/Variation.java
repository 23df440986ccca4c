package dev.hueproof.token;

/**
 * A media query or a density under which tokens may have other values. A theme that declares any
 * gets an enum of them.
 *
 * @param <M> the theme's modes, so that another theme's variation does not compile
 */
public interface Variation<M extends ThemeMode> {
  /** The name in kebab-case, which for a density is the value of {@code data-density}. */
  String variationName();

  /** The media query, such as {@code (width >= 48rem)}. Empty for a density. */
  String query();
}
