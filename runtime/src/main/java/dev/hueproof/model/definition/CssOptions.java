package dev.hueproof.model.definition;

import dev.hueproof.annotation.ModeSelector;
import dev.hueproof.annotation.Notation;
import java.util.List;
import java.util.Set;

/**
 * What {@code Css} says.
 *
 * @param roots the selectors under which the theme applies
 * @param overrides the prefix of override variables, or empty
 */
public record CssOptions(
    Notation colors,
    ModeSelector modes,
    String attribute,
    List<String> roots,
    String layer,
    String overrides,
    Set<Extra> extras) {
  /** The yes-or-no attributes. */
  public enum Extra {
    REGISTER,
    DISPLAY_P3,
    FORCED_COLORS,
    UTILITIES,
    MINIFY
  }

  /** Whether an extra is on. */
  public boolean has(Extra extra) {
    return extras.contains(extra);
  }

  /** Whether the theme applies to a part of a page, rather than to a document or a shadow tree. */
  public boolean isScoped() {
    return !Set.of(":root", "html", ":host").containsAll(roots);
  }

  /** The function that makes a colour of a property's value; empty if it is one already. */
  public String colorFunction() {
    return switch (colors) {
      case HEX, OKLCH -> "";
      case HSL_CHANNELS -> "hsl";
      case RGB_CHANNELS -> "rgb";
    };
  }
}
