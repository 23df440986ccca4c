package dev.hueproof.model.definition;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Level;
import dev.hueproof.model.problem.Problem;
import java.util.List;
import java.util.Set;

/**
 * A theme as understood: every attribute checked, every default filled in.
 *
 * @param cssPrefix what stands before a token's name in CSS, the two dashes included
 * @param problems what was wrong with the source; the definition holds stand-ins for those parts
 * @param unsound the methods with a stand-in, whose contrast is therefore not worth reporting
 */
public record ThemeDefinition(
    String name,
    String title,
    String description,
    String cssPrefix,
    Level level,
    ContrastModel model,
    boolean aliases,
    List<ModeDefinition> modes,
    List<Member> members,
    List<DistinctSet> distinctSets,
    List<GroupDefinition> groups,
    Variations variations,
    List<RecipeDefinition> recipes,
    CssOptions css,
    List<Problem> problems,
    Set<String> unsound) {
  /** A copy in which one entity, also as a member of a group, has only what it requires. */
  public ThemeDefinition withoutPreferencesOf(EntityDefinition entity) {
    EntityDefinition plain = entity.withoutPreferences();
    return new ThemeDefinition(
        name,
        title,
        description,
        cssPrefix,
        level,
        model,
        aliases,
        modes,
        members.stream().map(m -> m.name().equals(plain.name()) ? plain : m).toList(),
        distinctSets,
        groups.stream().map(group -> group.replacing(plain)).toList(),
        variations,
        recipes,
        css,
        problems,
        unsound);
  }

  /** What stands before the name of each class that the stylesheet has. */
  public String classPrefix() {
    return cssPrefix.substring("--".length());
  }
}
