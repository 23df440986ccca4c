package dev.hueproof.swing;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.DesignToken;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/** Gives tokens to Swing components, under any look and feel. */
@SuppressWarnings("exports") // Only a caller that has java.desktop can use these.
public final class SwingTheme {
  private SwingTheme() {}

  /** The same colour for AWT, alpha included. */
  public static Color color(Rgba color) {
    return new Color(color.argb(), true);
  }

  /**
   * Keeps a colour of a component at a token's current value: {@code bind(themes, label,
   * AcmeTokens.DANGER_TEXT, JLabel::setForeground)}. The setter runs at once, and after each change
   * on the event thread. The binding ends when the component is collected, so the setter should use
   * its argument rather than capture the component.
   *
   * @return ends the binding sooner
   */
  public static <C extends Component> Runnable bind(
      ThemeSwitch themes,
      C component,
      DesignToken<?, Rgba> token,
      BiConsumer<? super C, Color> setter) {
    return follow(
        themes,
        component,
        (target, active) -> {
          setter.accept(target, color(active.get(token)));
          target.repaint();
        });
  }

  /** Applies the theme on this thread now, and each later one on the event thread. */
  static <T> Runnable follow(ThemeSwitch themes, T owner, BiConsumer<T, ActiveTheme> apply) {
    AtomicBoolean first = new AtomicBoolean(true);
    return themes.listen(
        owner,
        (target, active) -> {
          if (first.getAndSet(false) || EventQueue.isDispatchThread()) {
            apply.accept(target, active);
          } else {
            // Asked again, since a change made on the event thread may overtake this one.
            EventQueue.invokeLater(() -> apply.accept(target, themes.current()));
          }
        });
  }
}
