package dev.hueproof.fx;

import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import javafx.application.Platform;

/** Brings a switch's changes to the JavaFX thread. */
final class FxThread {
  private FxThread() {}

  /**
   * Like {@link ThemeSwitch#listen}. The first call is made on this thread, so that the owner is
   * ready on return and a failure reaches the caller.
   */
  static <T> Runnable follow(ThemeSwitch themes, T owner, BiConsumer<T, ActiveTheme> action) {
    AtomicBoolean first = new AtomicBoolean(true);
    return themes.listen(
        owner,
        (target, theme) -> {
          if (first.getAndSet(false) || Platform.isFxApplicationThread()) {
            action.accept(target, theme);
          } else {
            // Read the theme only now, because a later change on the JavaFX thread may have run
            // before this task.
            Platform.runLater(() -> action.accept(target, themes.current()));
          }
        });
  }
}
