package dev.hueproof.theme;

import dev.hueproof.token.ThemeMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The outcome of {@link ProvenTheme#recolor}: a theme, or what a compile would have reported.
 *
 * @param <M> the theme's modes
 * @param theme present exactly when there are no problems
 */
public record Recoloring<M extends ThemeMode>(
    Optional<ProvenTheme<M>> theme, List<ThemeProblem> problems) {
  /**
   * The theme.
   *
   * @throws IllegalArgumentException listing the problems, if there are any
   */
  public ProvenTheme<M> orElseThrow() {
    return theme.orElseThrow(
        () ->
            new IllegalArgumentException(
                problems.stream().map(ThemeProblem::toString).collect(Collectors.joining("\n"))));
  }
}
