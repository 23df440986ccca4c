package dev.hueproof.theme;

import dev.hueproof.css.CssWriter;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.token.ThemeMode;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;

/**
 * Overrides for one part of a window or a page. A {@code Fragment} interface {@code Sale} gives its
 * own as {@code SaleFragment.get()}.
 */
public final class ThemeFragment {
  private final String name;
  private final String selector;
  private final List<String> themes;
  private final Function<String, URL> stored;

  /** Keeps the result for each theme while that theme is in use. */
  private final Map<ProvenTheme<?>, Recoloring<?>> applied =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ThemeFragment(
      String name, String selector, List<String> themes, Function<String, URL> stored) {
    this.name = name;
    this.selector = selector;
    this.themes = List.copyOf(themes);
    this.stored = stored;
  }

  /**
   * Wraps a compiled fragment. Generated code calls this; applications have no need to.
   *
   * @param stored finds its overrides for the theme of a name
   */
  public static ThemeFragment compiled(
      String name, String selector, List<String> themes, Function<String, URL> stored) {
    return new ThemeFragment(name, selector, themes, stored);
  }

  /** The CSS selector that it applies under. */
  public String selector() {
    return selector;
  }

  /**
   * A theme with the overrides. A compiled theme was proven with them; a recoloured one is proven
   * now, and may have problems.
   */
  @SuppressWarnings("unchecked") // Each result is stored under the theme that it came from.
  public <M extends ThemeMode> Recoloring<M> applyTo(ProvenTheme<M> theme) {
    if (!themes.contains(theme.name())) {
      String message =
          "fragment "
              + name
              + " is for "
              + String.join(", ", themes)
              + ", not for "
              + theme.name()
              + ". Add it to of.";
      return new Recoloring<>(
          Optional.empty(), List.of(new ThemeProblem(Tag.FRAGMENT.id(), "", message)));
    }
    return (Recoloring<M>)
        applied.computeIfAbsent(
            theme,
            any ->
                theme.override(
                    StoredSource.read(ProvenTheme.read(stored.apply(theme.name()))).methods()));
  }

  /**
   * Its stylesheet for a theme, as the compiler would write it.
   *
   * @throws IllegalArgumentException listing the problems, if {@link #applyTo} has any
   */
  public String css(ProvenTheme<?> theme) {
    return CssWriter.fragment(
        theme.solved(), applyTo(theme).orElseThrow().solved(), name, selector);
  }

  /**
   * A switch for the components of one subtree, which follows the application's with the overrides
   * on top. Where they do not apply or cannot be proven, it has the application's theme unchanged.
   * It lives as long as the application's switch, so make one and share it.
   *
   * <p>To nest fragments, pass the outer one's switch. Both sets of overrides are then proven
   * together.
   */
  public ThemeSwitch within(ThemeSwitch application) {
    ThemeSwitch subtree = ThemeSwitch.of(application.current().theme());
    // The owner is the application's switch, because bindings do not keep theirs alive.
    application.listen(
        application, (owner, active) -> follow(subtree, active.theme(), active.mode()));
    return subtree;
  }

  private <M extends ThemeMode> void follow(
      ThemeSwitch subtree, ProvenTheme<M> theme, ThemeMode mode) {
    subtree.set(applyTo(theme).theme().orElse(theme), mode);
  }
}
