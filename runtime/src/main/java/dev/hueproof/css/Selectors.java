package dev.hueproof.css;

import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The selectors that pick a theme's modes and densities. */
record Selectors(SolvedTheme theme, List<String> roots) {
  /** Under this media query, a root that names no mode takes this one. */
  record Preference(String query, SolvedMode mode) {}

  /** The elements that are in a mode, the roots among them if it is the default. */
  List<String> of(SolvedMode mode) {
    return picked(mode.ordinal() == 0, named(mode));
  }

  List<String> ofDensity(int index) {
    return picked(index == 0, densities().get(index));
  }

  /** The roots that name no mode. Any other value, such as "system", follows the system. */
  List<String> unnamed() {
    String none = ":not(" + String.join(", ", modes()) + ")";
    return roots.stream()
        .map(
            root ->
                modes().isEmpty()
                    ? root
                    : root.equals(":host")
                        ? ":host(:where(" + none + "))"
                        : root + ":where(" + none + ")")
        .toList();
  }

  /** Every element at which the mode or the density may change. */
  List<String> switches() {
    return Stream.concat(modes().stream(), densities().stream()).toList();
  }

  List<Preference> preferences() {
    boolean darkDefault = theme.modes().get(0).isDarkMode();
    List<Preference> preferences = new ArrayList<>();
    // Browsers report "light" for no preference too, so a dark default is left to stand.
    Optional<SolvedMode> dark = darkDefault ? Optional.empty() : find(true, false);
    dark.ifPresent(mode -> preferences.add(new Preference("(prefers-color-scheme: dark)", mode)));
    String more = "(prefers-contrast: more)";
    String moreAtDefault = dark.isEmpty() ? more : more + " and (prefers-color-scheme: light)";
    find(darkDefault, true).ifPresent(mode -> preferences.add(new Preference(moreAtDefault, mode)));
    dark.flatMap(any -> find(true, true))
        .ifPresent(
            mode ->
                preferences.add(new Preference(more + " and (prefers-color-scheme: dark)", mode)));
    return preferences;
  }

  Optional<SolvedMode> find(boolean dark, boolean highContrast) {
    return theme.modes().stream()
        .filter(mode -> mode.isDarkMode() == dark && mode.isHighContrastMode() == highContrast)
        .findFirst();
  }

  List<String> densities() {
    return theme.variations().in(theme.variations().densities()).stream()
        .map(density -> "[data-density=\"" + density.name() + "\"]")
        .toList();
  }

  private List<String> modes() {
    return theme.modes().stream().map(this::named).filter(selector -> !selector.isEmpty()).toList();
  }

  private String named(SolvedMode mode) {
    CssOptions options = theme.definition().css();
    return switch (options.modes()) {
      case ATTRIBUTE, LIGHT_DARK -> "[" + options.attribute() + "=\"" + mode.modeName() + "\"]";
      case CLASS -> className(mode.modeName());
      case MEDIA -> "";
    };
  }

  /** A class cannot start with a plain digit. */
  static String className(String name) {
    return name.charAt(0) >= '0' && name.charAt(0) <= '9'
        ? ".\\3" + name.charAt(0) + " " + name.substring(1)
        : "." + name;
  }

  private List<String> picked(boolean isDefault, String selector) {
    List<String> selectors = new ArrayList<>(isDefault ? roots : List.of());
    if (!selector.isEmpty()) {
      selectors.add(selector);
      if (roots.contains(":host")) {
        selectors.add(":host(" + selector + ")");
      }
    }
    return selectors;
  }
}
