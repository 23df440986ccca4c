package dev.hueproof.format;

import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import java.util.Map;

/** Writes the variables of Vaadin's Lumo. */
public final class VaadinFormat implements ThemeWriter {
  /** Holds no state. */
  public VaadinFormat() {}

  @Override
  public Map<String, String> write(ProvenTheme<?> theme) {
    return Map.of(
        theme.name() + ".vaadin.css",
        RoleTemplate.resource("lumo.css").fill(ActiveTheme.each(theme).get(0)));
  }
}
