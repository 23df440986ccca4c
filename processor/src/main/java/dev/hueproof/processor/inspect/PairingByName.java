package dev.hueproof.processor.inspect;

import dev.hueproof.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses a token's background from its kebab-case name. */
final class PairingByName {
  private static final Pattern SUFFIXED = Pattern.compile("(.*-)?(?:foreground|fg)");

  /**
   * In {@code color-text-on-brand}, the word before "on" is a role, not part of the parent's name.
   */
  private static final Pattern ROLE_ON =
      Pattern.compile("(.*-)?(?:text|foreground|fg|ink|content|icon)-on-(.+)");

  private static final Pattern ON = Pattern.compile("(.*?-)??on-(.+)");
  private static final Pattern MARKED = Pattern.compile("(^|-)(foreground(-|$)|fg(-|$)|on-)");
  private static final Pattern DISABLED = Pattern.compile("(^|-)disabled(-|$)");

  private PairingByName() {}

  static boolean isForeground(String name) {
    return MARKED.matcher(name).find();
  }

  static boolean isDisabled(String name) {
    return DISABLED.matcher(name).find();
  }

  /** The names that its background may have, likeliest first. None if its name does not say. */
  static List<String> backgrounds(String name) {
    Matcher roleOn = ROLE_ON.matcher(name);
    if (roleOn.matches()) {
      return Stream.of("background-", "bg-", "surface-", "")
          .map(kind -> prefix(roleOn) + kind + roleOn.group(2))
          .toList();
    }
    Matcher on = ON.matcher(name);
    if (on.matches()) {
      // If both exist, as in the presets, the plain name is a palette and -fill the background.
      return List.of(prefix(on) + on.group(2) + "-fill", prefix(on) + on.group(2));
    }
    Matcher suffixed = SUFFIXED.matcher(name);
    if (!suffixed.matches()) {
      return List.of();
    }
    return Stream.of("", "background", "bg", "default")
        .map(ending -> Names.kebab(prefix(suffixed) + ending))
        .filter(each -> !each.isEmpty())
        .toList();
  }

  private static String prefix(Matcher matched) {
    return Objects.toString(matched.group(1), "");
  }
}
