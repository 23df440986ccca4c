package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.problem.FormatFault.UnusableRoles;
import dev.hueproof.model.problem.FormatFault.WrongType;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Checks that a theme has roles, each with the type that it has in the presets. */
final class RoleTypes {
  private RoleTypes() {}

  /** Throws a {@link FormatException} that names every role that is missing or mistyped. */
  static void require(Collection<String> roles, RoleTable table, ActiveTheme mode) {
    List<String> missing = new ArrayList<>();
    List<WrongType> mistyped = new ArrayList<>();
    TreeSet<String> used = new TreeSet<>();
    roles.forEach(role -> used.add(table.roleOrFallback(role, mode)));
    for (String role : used) {
      Object value = mode.find(role).orElse(null);
      Class<?> type = typeOf(role);
      if (value == null) {
        missing.add(role);
      } else if (!type.isInstance(value)) {
        mistyped.add(new WrongType(role, value.getClass().getSimpleName(), type.getSimpleName()));
      }
    }
    if (!missing.isEmpty() || !mistyped.isEmpty()) {
      throw new FormatException(
          new UnusableRoles(mode.theme().name(), table.setting("preset"), missing, mistyped));
    }
  }

  /** The presets begin the name of each role that is not a colour with a word for its kind. */
  private static Class<?> typeOf(String role) {
    return switch (role.split("-", 2)[0]) {
      case "radius", "space", "control" -> Length.class;
      case "font" -> role.startsWith("font-size") ? Length.class : FontStack.class;
      // In an editor, "type" alone is the colour of a type's name.
      case "type" -> role.equals("type") ? Rgba.class : TextStyle.class;
      case "shadow" -> Shadow.class;
      case "duration" -> Duration.class;
      case "easing" -> CubicBezier.class;
      default -> Rgba.class;
    };
  }
}
