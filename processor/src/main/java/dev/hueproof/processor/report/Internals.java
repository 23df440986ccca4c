package dev.hueproof.processor.report;

import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.ThemeSource;
import dev.hueproof.theme.ProvenTheme;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/**
 * Reads what {@link ProvenTheme} has no public accessor for: descriptions, waivers, recipes and the
 * interface's name. The processor's jar holds its own copy of that class, so the two cannot drift.
 */
final class Internals {
  private Internals() {}

  static ThemeSource source(ProvenTheme<?> theme) {
    return (ThemeSource) lazy(theme, "source");
  }

  static SolvedTheme solved(ProvenTheme<?> theme) {
    return (SolvedTheme) lazy(theme, "solved");
  }

  private static Object lazy(ProvenTheme<?> theme, String name) {
    try {
      Field field = ProvenTheme.class.getDeclaredField(name);
      field.setAccessible(true);
      Method get = field.getType().getDeclaredMethod("get");
      get.setAccessible(true);
      return get.invoke(field.get(theme));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read a ProvenTheme's " + name, e);
    }
  }
}
