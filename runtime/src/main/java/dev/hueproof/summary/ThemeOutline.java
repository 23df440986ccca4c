package dev.hueproof.summary;

import dev.hueproof.annotation.Level;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.model.definition.ThemeDefinition;
import java.util.ArrayList;
import java.util.List;

/**
 * What a theme is called, and what it is proven to.
 *
 * @param levels the WCAG level of each mode
 */
public record ThemeOutline(String name, String title, String description, List<Level> levels) {
  public static ThemeOutline of(ThemeDefinition theme) {
    List<Level> levels = new ArrayList<>();
    for (ModeDefinition mode : theme.modes()) {
      levels.add(mode.level());
    }
    return new ThemeOutline(theme.name(), theme.title(), theme.description(), List.copyOf(levels));
  }
}
