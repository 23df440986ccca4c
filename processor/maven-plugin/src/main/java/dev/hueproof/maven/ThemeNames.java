package dev.hueproof.maven;

import java.util.List;
import java.util.function.Function;
import org.apache.maven.plugin.MojoFailureException;

/** Finds the theme that a user means by a simple or a qualified name. */
final class ThemeNames {
  private ThemeNames() {}

  static <T> T choose(String wanted, List<T> themes, Function<T, String> nameOf)
      throws MojoFailureException {
    List<T> exact = themes.stream().filter(each -> nameOf.apply(each).equals(wanted)).toList();
    List<T> found =
        exact.isEmpty()
            ? themes.stream().filter(each -> nameOf.apply(each).endsWith("." + wanted)).toList()
            : exact;
    if (found.size() > 1) {
      throw new MojoFailureException(
          "Several themes are named " + wanted + ": " + list(found, nameOf) + ".");
    }
    if (found.isEmpty()) {
      throw new MojoFailureException(
          "No theme is named "
              + wanted
              + (themes.isEmpty() ? "." : ". The themes are: " + list(themes, nameOf) + "."));
    }
    return found.get(0);
  }

  static <T> String list(List<T> themes, Function<T, String> nameOf) {
    return String.join(", ", themes.stream().map(nameOf).toList());
  }
}
