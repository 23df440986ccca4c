package dev.hueproof.format;

import static java.util.stream.Collectors.joining;

import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The selectors that pick a mode in a Bootstrap page.
 *
 * <p>{@code data-bs-theme} says light or dark. Where it is absent or agrees, the page picks a mode
 * as it does for the theme's own stylesheet, so that the two files can be used together.
 */
record BootstrapModes(ProvenTheme<?> theme) {
  private static final String UNSET = ":root:where(:not(" + asks(false) + ", " + asks(true) + "))";

  /** Every element at which the mode may change. */
  String switches() {
    return Stream.concat(
            Stream.of(":root", "[data-bs-theme]"),
            theme.modes().stream().flatMap(mode -> named(mode).stream()))
        .collect(joining(", "));
  }

  /** Puts the declarations of each mode, which are in the theme's order, under their selectors. */
  String rules(List<String> declarations) {
    StringBuilder css = new StringBuilder();
    for (ThemeMode mode : theme.modes()) {
      List<String> selectors = selectors(mode);
      if (!selectors.isEmpty()) {
        css.append('\n')
            .append(CssRules.rule(String.join(",\n", selectors), declarations.get(mode.ordinal())));
      }
    }
    // As in the theme's own stylesheet, a dark default stands on a light system.
    boolean darkDefault = theme.modes().get(0).isDarkMode();
    String darkSystem = "prefers-color-scheme: dark";
    if (!darkDefault && theme.mode(true, false).isDarkMode()) {
      css.append(media(darkSystem, UNSET, declarations.get(theme.mode(true, false).ordinal())));
    }
    String more = "prefers-contrast: more";
    if (theme.modes().stream().anyMatch(ThemeMode::isHighContrastMode)) {
      for (boolean dark : List.of(false, true)) {
        String high = declarations.get(theme.mode(dark, true).ordinal());
        css.append(media(more, dark == darkDefault ? UNSET + ", " + asks(dark) : asks(dark), high));
        if (dark && !darkDefault) {
          css.append(media(more + ") and (" + darkSystem, UNSET, high));
        }
      }
    }
    return css.toString();
  }

  /** Those that name a mode have two parts, so they outrank the system's preferences. */
  private List<String> selectors(ThemeMode mode) {
    List<String> selectors = new ArrayList<>(mode.ordinal() == 0 ? List.of(UNSET) : List.of());
    named(mode).ifPresent(name -> selectors.add(name + ":not(" + asks(!mode.isDarkMode()) + ")"));
    String high =
        theme.modes().stream()
            .filter(ThemeMode::isHighContrastMode)
            .flatMap(each -> named(each).stream())
            .collect(joining(", "));
    for (boolean dark : List.of(false, true)) {
      if (mode.equals(theme.mode(dark, false))) {
        selectors.add(asks(dark));
      }
      if (mode.equals(theme.mode(dark, true)) && !high.isEmpty()) {
        selectors.add(":is(" + high + ")" + asks(dark));
        selectors.add(":is(" + high + ") " + asks(dark));
      }
    }
    return selectors;
  }

  private Optional<String> named(ThemeMode mode) {
    CssOptions options = theme.definition().css();
    String name = "=\"" + mode.modeName() + "\"]";
    return switch (options.modes()) {
      case ATTRIBUTE, LIGHT_DARK -> Optional.of("[" + options.attribute() + name);
      case CLASS -> Optional.of("[class~" + name);
      case MEDIA -> Optional.empty();
    };
  }

  private static String asks(boolean dark) {
    return dark ? "[data-bs-theme=\"dark\"]" : "[data-bs-theme=\"light\"]";
  }

  private static String media(String query, String selector, String declarations) {
    return CssRules.media(query, CssRules.rule(selector, declarations));
  }
}
