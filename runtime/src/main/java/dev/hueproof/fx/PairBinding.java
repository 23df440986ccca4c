package dev.hueproof.fx;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorPair;
import java.util.Objects;
import javafx.scene.control.Labeled;

/**
 * Keeps a pair in a control's inline style. A bound background would lose the stylesheet's corners,
 * and a stylesheet would override one that is only set.
 */
final class PairBinding {
  /** Starts the binding's own part of the style, which always comes last. */
  private static final String MARK = "/* Hueproof */";

  private Rgba text = Rgba.BLACK;
  private Rgba fill = Rgba.WHITE;
  private Runnable unfollow = () -> {};

  /** Counts the pairs, so that a change still queued for an earlier one is dropped. */
  private int pairs;

  private PairBinding() {}

  /** A second pair takes the place of the first, in the control's one binding. */
  static void bind(ThemeSwitch themes, Labeled control, ColorPair<?> pair) {
    if (control.getProperties().get(PairBinding.class) instanceof PairBinding bound) {
      bound.follow(themes, control, pair);
      return;
    }
    PairBinding binding = new PairBinding();
    binding.follow(themes, control, pair);
    control.getProperties().put(PairBinding.class, binding);
    control.styleProperty().addListener((style, before, after) -> binding.apply(control));
    control.focusedProperty().addListener((focused, before, after) -> binding.apply(control));
  }

  private void follow(ThemeSwitch themes, Labeled control, ColorPair<?> pair) {
    // A pair that the theme lacks throws here, and the earlier one stays bound.
    show(control, pair, themes.current());
    unfollow.run();
    int turn = ++pairs;
    unfollow =
        FxThread.follow(
            themes,
            control,
            (target, active) -> {
              if (turn == pairs) {
                show(target, pair, active);
              }
            });
  }

  private void show(Labeled control, ColorPair<?> pair, ActiveTheme active) {
    Rgba foreground = active.get(pair.foreground());
    fill = active.get(pair.background());
    text = foreground;
    apply(control);
  }

  private void apply(Labeled control) {
    String style = Objects.requireNonNullElse(control.getStyle(), "");
    String own = (style.contains(MARK) ? style.substring(0, style.indexOf(MARK)) : style).strip();
    // Stylesheets draw focus as a layer of the background, which the one fill replaces. An
    // underline has the contrast of the text, on any pair.
    String ring = control.isFocused() ? " -fx-underline: true;" : "";
    control.setStyle(
        own
            + (own.isEmpty() || own.endsWith(";") ? "" : ";")
            + MARK
            + " -fx-text-fill: "
            + text
            + "; -fx-background-color: "
            + fill
            + "; -fx-background-insets: 0;"
            + ring);
  }
}
