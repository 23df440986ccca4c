package dev.hueproof.theme;

import dev.hueproof.token.ThemeMode;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import org.jspecify.annotations.Nullable;

/**
 * An application's current theme and mode. Safe on any thread.
 *
 * <pre>{@code
 * ThemeSwitch themes = ThemeSwitch.of(AcmeTokens.theme()).followSystem();
 * themes.listen(chart, (c, active) -> c.setLineColor(active.get(AcmeTokens.CHART1)));
 * themes.setMode(AcmeMode.DARK);
 * }</pre>
 */
public final class ThemeSwitch {
  /** Cannot be a mode's name, which has no punctuation. */
  private static final String SYSTEM = "(system)";

  private static final String PREFERENCE = "hueproof.mode";

  private final Object lock = new Object();
  private final Listeners listeners = new Listeners(this::current);
  private volatile ActiveTheme current;

  // Guarded by lock.
  private String chosen;
  private SystemAppearance wanted;
  private Supplier<Optional<SystemAppearance>> system = DesktopSettings::read;
  private @Nullable Thread watch;
  private @Nullable Consumer<String> save;

  private ThemeSwitch(ActiveTheme initial) {
    this.current = initial;
    this.chosen = initial.mode().modeName();
    this.wanted = appearanceOf(initial.mode());
  }

  /** Starts with a theme in its default mode. */
  public static ThemeSwitch of(ProvenTheme<?> theme) {
    return new ThemeSwitch(ActiveTheme.each(theme).get(0));
  }

  /** What the screen should show now. */
  public ActiveTheme current() {
    return current;
  }

  /**
   * Changes to another compiled theme, or to one from {@link ProvenTheme#recolor}. The mode stays
   * if the theme has one of that name; otherwise it is the nearest in darkness and contrast.
   */
  public void setTheme(ProvenTheme<?> theme) {
    synchronized (lock) {
      current = pick(theme);
    }
    listeners.tell();
  }

  /** Changes to a mode, and stops following the system. */
  public void setMode(ThemeMode mode) {
    choose(mode.modeName(), appearanceOf(mode));
  }

  /** Changes to the theme's dark or light mode, keeping high contrast if it is on. */
  public void setDark(boolean dark) {
    ActiveTheme now = current;
    setMode(now.theme().mode(dark, now.mode().isHighContrastMode()));
  }

  /**
   * Takes the mode from the desktop, as {@link SystemAppearance#detect} does, now and every few
   * seconds. While the desktop does not answer, the mode stays as it is.
   */
  public ThemeSwitch followSystem() {
    Supplier<Optional<SystemAppearance>> source;
    synchronized (lock) {
      source = system;
    }
    choose(SYSTEM, source.get().orElse(appearanceOf(current.mode())));
    return this;
  }

  /** Like {@link #followSystem()}, with another source of the system's appearance from now on. */
  public ThemeSwitch followSystem(Supplier<SystemAppearance> source) {
    synchronized (lock) {
      system = () -> Optional.of(source.get());
    }
    return followSystem();
  }

  /** Whether the mode comes from the system. */
  public boolean isFollowingSystem() {
    synchronized (lock) {
      return chosen.equals(SYSTEM);
    }
  }

  /**
   * Restores the choice of mode that was saved in a node, and saves each later one there. With
   * nothing saved, or a mode that the theme no longer has, the present choice stands.
   */
  @SuppressWarnings("exports") // Only a caller that has java.prefs can pass a node.
  public ThemeSwitch remember(Preferences node) {
    String saved = node.get(PREFERENCE, "");
    if (saved.equals(SYSTEM)) {
      followSystem();
    }
    current.theme().modes().stream()
        .filter(mode -> mode.modeName().equals(saved))
        .forEach(this::setMode);
    synchronized (lock) {
      save = choice -> node.put(PREFERENCE, choice);
    }
    return this;
  }

  /**
   * Calls a listener now, and after each change on a thread that made one. Calls never overlap, and
   * the last always has the current theme.
   *
   * @param owner held weakly: when it is collected, the listener goes too. So that it can be, the
   *     listener should use its argument rather than capture the owner.
   * @return removes the listener sooner
   */
  public <T> Runnable listen(T owner, BiConsumer<? super T, ActiveTheme> listener) {
    return listeners.add(owner, listener);
  }

  private void choose(String choice, SystemAppearance appearance) {
    synchronized (lock) {
      chosen = choice;
      wanted = appearance;
      current = pick(current.theme());
      if (watch != null) {
        watch.interrupt();
      }
      watch = choice.equals(SYSTEM) ? SystemWatch.start(this, system) : null;
      if (save != null) {
        save.accept(choice);
      }
    }
    listeners.tell();
  }

  /** Changes theme and mode together, so that no listener sees one without the other. */
  void set(ProvenTheme<?> theme, ThemeMode mode) {
    synchronized (lock) {
      chosen = mode.modeName();
      current = pick(theme);
    }
    listeners.tell();
  }

  /** Takes the system's answer, unless the watch that asked has since been replaced. */
  void systemIs(SystemAppearance appearance) {
    synchronized (lock) {
      if (!Thread.currentThread().equals(watch)) {
        return;
      }
      wanted = appearance;
      current = pick(current.theme());
    }
    listeners.tell();
  }

  private <M extends ThemeMode> ActiveTheme pick(ProvenTheme<M> theme) {
    return ActiveTheme.of(
        theme,
        theme.modes().stream()
            .filter(mode -> mode.modeName().equals(chosen))
            .findFirst()
            .orElse(theme.mode(wanted.dark(), wanted.highContrast())));
  }

  private static SystemAppearance appearanceOf(ThemeMode mode) {
    return new SystemAppearance(mode.isDarkMode(), mode.isHighContrastMode());
  }
}
