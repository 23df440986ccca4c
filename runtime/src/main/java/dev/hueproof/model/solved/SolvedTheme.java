package dev.hueproof.model.solved;

import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Everything that writers need. With problems it still names every token that it can, so that code
 * which uses the constants compiles far enough to show the real error.
 *
 * @param tokens the colours; a method's own token, or its first, comes before its others
 * @param values the other tokens, in the same kind of order
 * @param variations with the references in their queries replaced
 * @param recipes with each reference naming its token exactly
 * @param shortNames what CSS calls each token, if names are minified
 */
public record SolvedTheme(
    ThemeDefinition definition,
    List<SolvedMode> modes,
    List<SolvedToken> tokens,
    List<SolvedValue> values,
    Variations variations,
    List<RecipeDefinition> recipes,
    Map<String, String> shortNames,
    List<PrunedToken> pruned,
    List<Problem> problems) {
  /** The name of the theme's resources. */
  public String name() {
    return definition.name();
  }

  /** The name of every token, colours first. */
  public List<String> names() {
    return Stream.concat(
            tokens.stream().map(SolvedToken::name), values.stream().map(SolvedValue::name))
        .toList();
  }

  /** The CSS custom property of a token. */
  public String cssName(String token) {
    return definition.cssPrefix() + shortNames.getOrDefault(token, token);
  }

  /** A token's name as a token table takes it. */
  public String tableName(String token) {
    return shortNames.containsKey(token) ? token + " " + shortNames.get(token) : token;
  }

  /** The colours as a token table takes them. */
  public String colorTable() {
    StringBuilder text = new StringBuilder();
    for (SolvedToken token : tokens) {
      text.append(tableName(token.name())).append('\t').append(token.hexes()).append('\t');
      text.append(String.join(" ", token.provenOn())).append('\n');
    }
    return text.toString();
  }

  /**
   * This theme with the minified CSS names of the theme that it was derived from, because compiled
   * constants hold those.
   */
  public SolvedTheme namedAs(SolvedTheme original) {
    return new SolvedTheme(
        definition,
        modes,
        tokens,
        values,
        variations,
        recipes,
        original.shortNames,
        pruned,
        problems);
  }

  /** This theme with other problems. */
  public SolvedTheme withProblems(List<Problem> found) {
    return new SolvedTheme(
        definition, modes, tokens, values, variations, recipes, shortNames, pruned, found);
  }

  /** The colour of a name, which the theme must have. It searches every token. */
  public SolvedToken token(String name) {
    return tokens.stream().filter(token -> token.name().equals(name)).findFirst().orElseThrow();
  }
}
