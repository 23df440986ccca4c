package dev.hueproof.model;

import java.util.List;

/**
 * Everything that writers need. With problems it still names every token that it can, so that code
 * which uses the constants compiles far enough to show the real error.
 *
 * @param tokens a method's own token, or its first, comes before its others
 */
public record SolvedTheme(
    ThemeDefinition definition,
    List<SolvedMode> modes,
    List<SolvedToken> tokens,
    List<PrunedToken> pruned,
    List<Problem> problems) {

  /** The name of the theme's resources. */
  public String name() {
    return definition.name();
  }

  /** The CSS custom property of a token. */
  public String cssName(String token) {
    return definition.cssPrefix() + token;
  }
}
