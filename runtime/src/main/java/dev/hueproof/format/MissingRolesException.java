package dev.hueproof.format;

import java.util.Collection;

/** Says which of a preset's tokens a format needs and a theme lacks. */
public final class MissingRolesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  MissingRolesException(String theme, Collection<String> roles, String preset) {
    super(
        "theme "
            + theme
            + " lacks the roles "
            + String.join(", ", roles)
            + ". Declare them, or extend "
            + preset
            + ".");
  }
}
