package dev.hueproof.swing;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorPair;
import dev.hueproof.token.DesignToken;
import dev.hueproof.value.Border;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Insets;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** Gives tokens to Swing components, under any look and feel. */
@SuppressWarnings("exports") // Only a caller that has java.desktop can use these.
public final class SwingTheme {
  private static final double NUDGE = 1e-6;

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
    return bind(themes, component, token, SwingTheme::color, setter);
  }

  /**
   * Keeps a component's foreground and background at a proven pair: {@code bind(themes, badge,
   * AcmeTokens.ON_INFO.on(AcmeTokens.INFO_FILL))}. A label is made opaque, since it would otherwise
   * not paint its background.
   *
   * @return ends the binding sooner
   * @throws IllegalArgumentException if the background is translucent, which Swing cannot repaint
   */
  public static Runnable bind(ThemeSwitch themes, JComponent component, ColorPair<?> pair) {
    if (ActiveTheme.each(themes.current().theme()).stream()
        .anyMatch(mode -> !mode.get(pair.background()).isOpaque())) {
      throw new IllegalArgumentException(
          pair.background()
              + " is translucent, but Swing paints a background without clearing what was there. Use an opaque one.");
    }
    if (component instanceof JLabel) {
      component.setOpaque(true);
    }
    return follow(
        themes,
        component,
        (target, active) -> {
          target.setForeground(color(active.get(pair.foreground())));
          target.setBackground(color(active.get(pair.background())));
        });
  }

  /**
   * Binds a token of any type: {@code bind(themes, label, AcmeTokens.TYPE_TITLE, SwingTheme::font,
   * JLabel::setFont)}.
   *
   * @return ends the binding sooner
   */
  public static <C extends Component, V, T> Runnable bind(
      ThemeSwitch themes,
      C component,
      DesignToken<?, V> token,
      Function<? super V, T> convert,
      BiConsumer<? super C, T> setter) {
    return follow(
        themes,
        component,
        (target, active) -> {
          setter.accept(target, convert.apply(active.get(token)));
          target.repaint();
        });
  }

  /**
   * The first family of a style that is installed, in its size, weight and letter spacing. Negative
   * spacing is left out, since Swing would cut the last letter; {@link #style} makes room for it.
   */
  public static Font font(TextStyle style) {
    return AwtFonts.of(style);
  }

  /** Sets a label's font, negative letter spacing included. Set the label's own border first. */
  public static void style(JLabel label, TextStyle style) {
    AwtFonts.apply(label, style);
  }

  /** Insets in whole pixels. */
  public static Insets insets(Length vertical, Length horizontal) {
    int top = (int) Math.round(vertical.px());
    int side = (int) Math.round(horizontal.px());
    return new Insets(top, side, top, side);
  }

  /** A line border. Styles that Swing lacks are drawn solid. */
  public static javax.swing.border.Border border(Border border) {
    float width = (float) border.width().px();
    return switch (border.line()) {
      case DASHED -> BorderFactory.createDashedBorder(color(border.color()), width, 3, 3, false);
      case DOTTED -> BorderFactory.createDashedBorder(color(border.color()), width, 1, 1, true);
      default -> BorderFactory.createLineBorder(color(border.color()), Math.round(width));
    };
  }

  /**
   * A border that paints a shadow, with insets that make room for it. Give it to a panel that is
   * not opaque and holds the component that casts the shadow.
   *
   * @param radius of that component's corners
   */
  public static javax.swing.border.Border shadow(Shadow shadow, Length radius) {
    return new ShadowBorder(shadow, radius.px());
  }

  /** A gradient laid over an area as CSS lays it, from corner to corner along its angle. */
  public static Paint paint(Gradient gradient, Rectangle2D area) {
    double x = StrictMath.sin(Math.toRadians(gradient.angle()));
    double y = -StrictMath.cos(Math.toRadians(gradient.angle()));
    double reach =
        Math.max(0.5, (Math.abs(area.getWidth() * x) + Math.abs(area.getHeight() * y)) / 2);
    List<Gradient.Stop> stops = gradient.stops();
    float[] fractions = new float[stops.size()];
    for (int i = 0; i < fractions.length; i++) {
      // AWT refuses the equal positions of a hard edge, so each is nudged past the last.
      fractions[i] =
          (float) ((stops.get(i).position() + i * NUDGE) / (1 + fractions.length * NUDGE));
    }
    return new LinearGradientPaint(
        new Point2D.Double(area.getCenterX() - x * reach, area.getCenterY() - y * reach),
        new Point2D.Double(area.getCenterX() + x * reach, area.getCenterY() + y * reach),
        fractions,
        stops.stream().map(stop -> color(stop.color())).toArray(Color[]::new));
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
            // Read the theme again, because a later change on the event thread may have run before
            // this task.
            EventQueue.invokeLater(() -> apply.accept(target, themes.current()));
          }
        });
  }
}
