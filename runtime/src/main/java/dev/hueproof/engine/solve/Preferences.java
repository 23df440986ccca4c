package dev.hueproof.engine.solve;

import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Gives up the preferences that would fail a theme: optional parents, {@code apartFrom} and {@code
 * quieterThan}. So a preset can ask for more without refusing a theme that pins one of its roles.
 * The result is always a whole solve and proof of what remains.
 */
public final class Preferences {
  private Preferences() {}

  /** Solves a theme, without the preferences of each entity whose preferences cause a problem. */
  public static SolvedTheme solve(
      ThemeDefinition theme, Function<ThemeDefinition, SolvedTheme> engine) {
    SolvedTheme best = engine.apply(theme);
    List<EntityDefinition> entities = best.problems().isEmpty() ? List.of() : withPreferences(best);
    if (entities.isEmpty()) {
      return best;
    }
    ThemeDefinition required = theme;
    for (EntityDefinition entity : entities) {
      required = required.withoutPreferencesOf(entity);
    }
    SolvedTheme plain = engine.apply(required);
    for (EntityDefinition entity : entities) {
      if (plain.problems().containsAll(best.problems())) {
        return best;
      }
      SolvedTheme without = engine.apply(best.definition().withoutPreferencesOf(entity));
      int mended = best.problems().size() - without.problems().size();
      // An entity that fails either way is reported for what it requires, not for what it prefers.
      if (mended > 0 || (mended == 0 && isBlamed(entity, best))) {
        best = without;
      }
    }
    return plain.problems().size() < best.problems().size() ? plain : best;
  }

  /** Those with a problem come first. A misspelt name is a mistake, so it is never given up. */
  private static List<EntityDefinition> withPreferences(SolvedTheme theme) {
    Set<String> known = new HashSet<>();
    for (Member member : theme.definition().members()) {
      known.add(member.name());
      known.add(Names.kebab(member.name()));
    }
    List<EntityDefinition> entities = new ArrayList<>();
    for (Member member : theme.definition().members()) {
      if (member instanceof EntityDefinition entity
          && !entity.preferences().isEmpty()
          && known.containsAll(entity.preferences())) {
        entities.add(isBlamed(entity, theme) ? 0 : entities.size(), entity);
      }
    }
    return entities;
  }

  private static boolean isBlamed(EntityDefinition entity, SolvedTheme theme) {
    return theme.problems().stream().anyMatch(p -> p.site().method().equals(entity.name()));
  }
}
