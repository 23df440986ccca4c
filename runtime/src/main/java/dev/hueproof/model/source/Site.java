package dev.hueproof.model.source;

import org.jspecify.annotations.Nullable;

/**
 * Where in a {@link ThemeSource} something was declared.
 *
 * @param method the method's name, or empty for the interface
 * @param annotation the index among its annotations
 */
public record Site(String method, int annotation) {
  /** The {@code Theme} annotation itself. */
  public static final Site THEME = new Site("", 0);

  // equals and hashCode are written out, because a record's generated ones are linked on first use,
  // which would slow every cold compile.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Site that
        && annotation == that.annotation
        && method.equals(that.method);
  }

  @Override
  public int hashCode() {
    return 31 * method.hashCode() + annotation;
  }
}
