package dev.hueproof.model;

/**
 * Where in a {@link ThemeSource} something was declared.
 *
 * @param method the method's name, or empty for the interface
 * @param annotation the index among its annotations
 */
public record Site(String method, int annotation) {
  /** The {@code Theme} annotation itself. */
  public static final Site THEME = new Site("", 0);
}
