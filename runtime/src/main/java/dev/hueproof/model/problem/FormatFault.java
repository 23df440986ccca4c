package dev.hueproof.model.problem;

import dev.hueproof.annotation.Usage;
import java.util.List;

/** Why a theme cannot be written in a format. {@link FormatMessages} puts it into words. */
public sealed interface FormatFault {
  /** Names the cause and a way out. */
  default String message() {
    return FormatMessages.of(this);
  }

  /**
   * Roles that the format needs and cannot use.
   *
   * @param preset a preset that has them all
   */
  record UnusableRoles(String theme, String preset, List<String> missing, List<WrongType> mistyped)
      implements FormatFault {}

  /** A role with a value of another type than the format needs. Both are simple class names. */
  record WrongType(String role, String actual, String expected) {}

  /** The methods of colours that are translucent, in a format that takes only opaque ones. */
  record TranslucentRoles(String theme, String mode, List<String> methods) implements FormatFault {}

  /** Pairs that the format paints and the theme does not prove. */
  record UnprovenPairs(String theme, List<UnprovenPair> pairs) implements FormatFault {}

  /**
   * One pair, in the mode in which it has the least contrast of those in which it fails.
   *
   * @param roles the pair in the theme's names, such as {@code text on card}
   * @param label the pair in the format's own names
   */
  record UnprovenPair(
      String roles,
      String label,
      Usage usage,
      String mode,
      double ratio,
      double required,
      Remedy remedy) {}

  /**
   * What to change in the theme.
   *
   * @param argument the parent to add, the usage to state or the preset to follow; else empty
   */
  record Remedy(Change change, String method, String argument) {}

  /** The kinds of {@link Remedy}. */
  enum Change {
    ADD_PARENT,
    STATE_USAGE,
    REMOVE_WAIVER,
    MAKE_OPAQUE,
    FOLLOW_PRESET
  }
}
