package dev.hueproof.processor.imports.common;

import dev.hueproof.text.Names;
import java.util.List;

/**
 * One of the choices that an import states.
 *
 * @param mode in kebab-case, or empty if the choice is for all modes
 * @param context empty if the entry has no equals sign
 */
public record ContextChoice(String mode, String modifier, String context) {
  /** Reads {@code modifier=context} or {@code mode:modifier=context}. */
  public static ContextChoice parse(String text) {
    String[] sides = text.split("=", 2);
    int colon = sides.length == 2 ? sides[0].indexOf(':') : -1;
    return new ContextChoice(
        Names.kebab(sides[0].substring(0, colon + 1)),
        sides[0].substring(colon + 1).strip(),
        sides.length == 2 ? sides[1].strip() : "");
  }

  /** Whether the choice is for all modes or for one of these. */
  public boolean isForAnyOf(List<String> modes) {
    return mode.isEmpty() || modes.contains(mode);
  }
}
