package dev.hueproof.theme;

import dev.hueproof.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The themes that an application offers, in the order of its picker. */
public final class ThemeCatalog {
  private final Map<String, ProvenTheme<?>> byName = new LinkedHashMap<>();

  private ThemeCatalog(ProvenTheme<?>[] themes) {
    for (ProvenTheme<?> theme : themes) {
      if (byName.putIfAbsent(theme.name(), theme) != null) {
        throw new IllegalArgumentException("two themes are named " + theme.name());
      }
    }
  }

  /**
   * Lists themes.
   *
   * @throws IllegalArgumentException if two share a name
   */
  public static ThemeCatalog of(ProvenTheme<?>... themes) {
    return new ThemeCatalog(themes);
  }

  /** Every theme. */
  public List<ProvenTheme<?>> themes() {
    return List.copyOf(byName.values());
  }

  /** The theme that a stored or submitted name stands for, in any letter case. */
  public Optional<ProvenTheme<?>> find(String name) {
    return Optional.ofNullable(byName.get(Names.kebab(name)));
  }
}
